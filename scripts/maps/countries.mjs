// Writes the countries' Spanish names, from Unicode CLDR as Node has it.

import { writeFileSync } from "node:fs";

const names = new Intl.DisplayNames("es", { type: "region", fallback: "none" });
const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const codes = letters.flatMap((first) => letters.map((second) => first + second));
const lines = codes.filter((code) => names.of(code)).map((code) => `${code} ${names.of(code)}\n`);
writeFileSync(new URL("../../crates/atlas/data/countries-es.txt", import.meta.url), lines.join(""));
