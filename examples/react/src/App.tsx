import { msg, pmsg } from "@msgkit/gettext/runtime";
import { useState } from "react";
import { LANGUAGES, rich, setLanguages, useTranslator } from "./translation.ts";

// These are declared before any language is known, and translated where they are shown.
const RULES = [msg("Bring your own copy."), msg("Do not give away the ending.")];
// TRANSLATORS: The label of a slider that sets how many seats to reserve.
const SEATS = pmsg("slider", "Seats");

const NEXT_MEETING = new Date(2030, 0, 31);
const PAGES_READ = 1234567;

export function App() {
  const { gettext: _, ngettext, parts } = useTranslator();
  const [seats, setSeats] = useState(2);
  return (
    <main>
      <title>{_("Book club")}</title>
      <header>
        <h1>{_("Book club")}</h1>
        <LanguagePicker />
      </header>
      <p id="meeting">{_("We next meet on {day}.", { day: NEXT_MEETING })}</p>
      <p id="pages">{_("Pages read so far: {n}", { n: PAGES_READ })}</p>
      <section>
        <output htmlFor="seats">
          {ngettext("{n} seat reserved", "{n} seats reserved", seats, { n: seats })}
        </output>
        <label>
          {_(SEATS)}
          <input
            id="seats"
            type="range"
            max={12}
            value={seats}
            onChange={(event) => setSeats(event.target.valueAsNumber)}
          />
        </label>
      </section>
      <p id="notice">
        {rich(parts("Please read <a>the <b>new</b> rules</a> before you come.", {
          a: (inner) => <a href="#rules">{rich(inner)}</a>,
          b: (inner) => <b>{rich(inner)}</b>,
        }))}
      </p>
      <ol id="rules">
        {RULES.map((rule) => <li key={rule.msgid}>{_(rule)}</li>)}
      </ol>
    </main>
  );
}

function LanguagePicker() {
  const { gettext: _, language } = useTranslator();
  return (
    <select
      aria-label={_("Language")}
      value={language}
      onChange={(event) => setLanguages([event.target.value])}
    >
      {LANGUAGES.map((tag) => (
        <option key={tag} value={tag} lang={tag}>
          {new Intl.DisplayNames(tag, { type: "language" }).of(tag)}
        </option>
      ))}
    </select>
  );
}
