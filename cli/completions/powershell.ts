import type { Grammar } from "./grammar.ts";

/** The grammar goes in as JSON, which costs the shell nothing until a word is completed. */
export function powershellScript({ flags, commands, ownNames }: Grammar): string {
  const msgkit = { word: "msgkit", flags, operands: commands.map(({ word }) => word) };
  return `# Completion of msgkit's commands, made by: msgkit completions powershell

Register-ArgumentCompleter -Native -CommandName msgkit, ${ownNames.join(", ")} -ScriptBlock {
  param($word, $ast, $cursor)
  $commands = ConvertFrom-Json @'
[${[msgkit, ...commands].map((command) => JSON.stringify(command)).join(",\n")}]
'@
  $before = @($ast.CommandElements | Where-Object { $_.Extent.EndOffset -lt $cursor } |
    ForEach-Object { $_.Extent.Text })
  $name = [IO.Path]::GetFileNameWithoutExtension($ast.GetCommandName())
  if ($name -eq 'msgkit' -and $before.Count -gt 1) { $name = $before[1] }
  $command = $commands | Where-Object word -eq $name
  if (-not $command) { return }

  function Find-Value($spelling) { ($command.flags | Where-Object spelling -ceq $spelling).value }
  function New-Result($text, $label, $type, $tip) {
    if (-not $tip) { $tip = $label }
    [Management.Automation.CompletionResult]::new($text, $label, $type, $tip)
  }

  $prefix = ''
  $offer = $command.operands
  if ($before -notcontains '--') {
    $value = Find-Value $before[-1]
    if ($value -and -not $value.isOptional) {
      $offer = $value.offer
    } elseif ($word -match '^(--[^=]+)=(.*)') {
      $prefix = $Matches[1] + '='
      $word = $Matches[2]
      $offer = (Find-Value $Matches[1]).offer
    } elseif ($word.StartsWith('-')) {
      return $command.flags | Where-Object { $_.spelling.StartsWith($word) } |
        ForEach-Object { New-Result $_.spelling $_.spelling ParameterName $_.help }
    }
  }

  if ($offer -is [string]) {
    [Management.Automation.CompletionCompleters]::CompleteFilename($word) |
      Where-Object { $offer -eq 'files' -or $_.ResultType -eq 'ProviderContainer' } |
      ForEach-Object { New-Result ($prefix + $_.CompletionText) $_.ListItemText $_.ResultType }
  } else {
    $offer | Where-Object { $_ -and $_.StartsWith($word) } |
      ForEach-Object { New-Result ($prefix + $_) $_ ParameterValue }
  }
}
`;
}
