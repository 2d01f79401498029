import type { LanguageSample } from "./sample.ts";

export const perl: LanguageSample = {
  language: "Perl",
  endings: /\.(?:pl|PL|pm|perl|cgi)$/,
  keywords: "__ N__ __n:1,2 g_ N_ P_:1,2 die warn croak carp print printf:1 push:2 %ENV $self"
    .split(" ").map((k) => "-k" + k),
  packages: [],
  written: [],
};
