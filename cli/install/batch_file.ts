// cmd.exe reads a batch file in the console's code page, which differs between users and lacks
// most letters. But it reads file names as Unicode. So the batch file is ASCII, and takes any other
// letters from the name of a file beside it. Unlike `chcp`, this needs no console and changes none.

const NOT_ASCII = /\P{ASCII}/gu;

/** `NAME.cmd`, which sets the variables and runs the words, and any file that it needs. */
export function batchFiles(
  name: string,
  title: string,
  variables: string[],
  words: string[],
): [file: string, text: string][] {
  const command = words.map((word) => `"${word.replaceAll("%", "%%")}"`).join(" ") + " %*";
  const letters = [...new Set(command.match(NOT_ASCII))].join("");
  const start = ["@echo off", `rem ${title}`, "setlocal", ...variables.map((it) => `set "${it}"`)];
  const batch = (...lines: string[]): [string, string] => [
    name + ".cmd",
    [...start, ...lines, ""].join("\r\n"),
  ];
  if (letters === "") return [batch(command)];

  const prefix = `msgkit-${checksum(letters)}-`;
  const spell = (letter: string) =>
    `%MSGKIT_LETTERS:~${prefix.length + letters.indexOf(letter)},${letter.length}%`;
  return [
    batch(
      'set "MSGKIT_LETTERS="',
      "call :find_letters",
      "if defined MSGKIT_LETTERS goto run",
      `echo ${name}: the file ${prefix}*.txt must be beside this launcher; run msgkit link again 1>&2`,
      "exit /b 1",
      // Outside a subroutine, %~dp0 is wrong for a quoted name that was found on the PATH.
      ":find_letters",
      'pushd "%~dp0"',
      `for %%f in (${prefix}*.txt) do set "MSGKIT_LETTERS=%%~nf"`,
      "popd",
      "exit /b",
      ":run",
      command.replace(NOT_ASCII, spell),
    ),
    [
      `${prefix}${letters}.txt`,
      `${title}\r\nThe .cmd files here spell their paths with the letters in this file's name.\r\n`,
    ],
  ];
}

/** Tells the file from one that an earlier installation left. */
function checksum(text: string): string {
  return [...text].reduce((sum, letter) => (sum * 65599 + letter.codePointAt(0)!) % 2 ** 32, 0)
    .toString(16);
}
