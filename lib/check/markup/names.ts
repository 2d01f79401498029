/* @__NO_SIDE_EFFECTS__ */
function names(list: string): ReadonlySet<string> {
  return new Set(list.split(/\s+/));
}

/** HTML's elements that have no end tag. */
export const VOID_ELEMENTS = names(
  "area base br col embed hr img input link meta source track wbr",
);

/** Elements of HTML, Pango, KUIT, Mallard and DocBook, which a translation may bring in itself. */
export const KNOWN_ELEMENTS = names(
  `a abbr b bdi bdo big blockquote body br button center cite code dd del dfn div dl dt em font h1 h2
  h3 h4 h5 h6 head hr html i img ins kbd label li mark nobr ol p pre q qt rp rt ruby s samp small span
  strike strong sub sup table tbody td th thead time title tr tt u ul var wbr
  application bcode command email emphasis envar filename icode interface item link list message nl
  note para placeholder resource shortcut subtitle warning
  acronym app cmd file foreignphrase gui guibutton guilabel guimenu guimenuitem guiseq key keycap
  keyseq literal option output quote replaceable sys`,
);

/** Elements that only style text, which a translation is free to add or drop. */
export const STYLE_ELEMENTS = names("b br em i s small strong sub sup u");
