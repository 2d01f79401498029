import { lazy } from "../../catalog/lazy.ts";
import { replaceMatches } from "../../catalog/replace.ts";

/** HTML 4's names, and those of `'` and braces. One without a code follows the one before it. */
const NAMES = `
  quot=22 amp=26 apos lt=3c gt=3e lbrace=7b lcub=7b rbrace=7d rcub=7d nbsp=a0 iexcl cent pound
  curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro
  para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml
  Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute
  Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc
  atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde
  ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml
  OElig=152 oelig Scaron=160 scaron Yuml=178 fnof=192 circ=2c6 tilde=2dc Alpha=391 Beta Gamma
  Delta Epsilon Zeta Eta Theta Iota Kappa Lambda Mu Nu Xi Omicron Pi Rho Sigma=3a3 Tau Upsilon Phi
  Chi Psi Omega alpha=3b1 beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi
  omicron pi rho sigmaf sigma tau upsilon phi chi psi omega thetasym=3d1 upsih piv=3d6 ensp=2002
  emsp thinsp=2009 zwnj=200c zwj lrm rlm ndash=2013 mdash lsquo=2018 rsquo sbquo ldquo=201c rdquo
  bdquo dagger=2020 Dagger bull hellip=2026 permil=2030 prime=2032 Prime lsaquo=2039 rsaquo
  oline=203e frasl=2044 euro=20ac image=2111 weierp=2118 real=211c trade=2122 alefsym=2135
  larr=2190 uarr rarr darr harr crarr=21b5 lArr=21d0 uArr rArr dArr hArr forall=2200 part=2202
  exist empty=2205 nabla=2207 isin notin ni=220b prod=220f sum=2211 minus lowast=2217 radic=221a
  prop=221d infin ang=2220 and=2227 or cap cup int there4=2234 sim=223c cong=2245 asymp=2248
  ne=2260 equiv le=2264 ge sub=2282 sup nsub sube=2286 supe oplus=2295 otimes=2297 perp=22a5
  sdot=22c5 lceil=2308 rceil lfloor rfloor loz=25ca spades=2660 clubs=2663 hearts=2665 diams
  lang=27e8 rang`;

function readNames(): Map<string, number> {
  let code = 0;
  return new Map(
    NAMES.trim().split(/\s+/).map((item) => {
      const [name, hex] = item.split("=");
      return [name, code = hex ? parseInt(hex, 16) : code + 1];
    }),
  );
}

const namedCodes: () => ReadonlyMap<string, number> = lazy(readNames);

/** HTML reads the numbers 128 to 159 as bytes of windows-1252. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function character(number: number): string {
  const isValid = number > 0 && number <= 0x10ffff && (number < 0xd800 || number > 0xdfff);
  return isValid ? WINDOWS[number - 0x80] ?? String.fromCodePoint(number) : "\ufffd";
}

/** Whether HTML has an entity of this name, as far as we know. */
export function isEntityName(name: string): boolean {
  return namedCodes().has(name);
}

/** Text with its character references resolved. An unknown name stays as it is written. */
export function decodeEntities(text: string): string {
  return replaceMatches(
    text,
    /&(?:#(\d+)|#[xX]([\da-fA-F]+)|(\w+));/g,
    (all, decimal?: string, hex?: string, name = "") => {
      const number = decimal ? Number(decimal) : hex ? parseInt(hex, 16) : namedCodes().get(name);
      return number === undefined ? all : character(number);
    },
  );
}
