// Simpler spellings of a text, for slugs and addresses.

/** Latin letters whose stroke or ligature Unicode does not split off. */
const PLAIN_LATIN = table("ß:ss æ:ae œ:oe ø:o đ:d ð:d þ:th ł:l ħ:h ı:i ə:e");

/** Cyrillic and Greek letters, once they have lost their accents. */
const ROMANIZED = table(
  "а:a б:b в:v г:g ґ:g д:d е:e є:ye ж:zh з:z ѕ:dz и:i і:i ј:j к:k л:l љ:lj м:m н:n њ:nj о:o п:p р:r " +
    "с:s т:t ћ:c ђ:dj у:u ф:f х:kh ц:ts ч:ch џ:dz ш:sh щ:shch ы:y э:e ю:yu я:ya " +
    "α:a β:v γ:g δ:d ε:e ζ:z η:i θ:th ι:i κ:k λ:l μ:m ν:n ξ:x ο:o π:p ρ:r σ:s ς:s τ:t υ:y φ:f χ:ch ψ:ps ω:o",
);

const NOT_ASCII = /[^\0-\x7f]/g;

/** In lower case and without accents. Letters of other scripts stay. */
export function withoutAccents(text: string): string {
  if (text.search(NOT_ASCII) < 0) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, "")
    .replace(NOT_ASCII, (letter) => PLAIN_LATIN.get(letter) ?? letter)
    .normalize("NFC");
}

/** A text's words in lower-case ASCII letters and digits. What has no such spelling is left out. */
export function asciiWords(text: string): string[] {
  const ascii = withoutAccents(text.replace(/\s/g, " ")).replace(
    /[^a-z0-9 ]/g,
    (letter) => ROMANIZED.get(letter) ?? "",
  );
  return ascii.match(/[^ ]+/g) ?? [];
}

function table(pairs: string): Map<string, string> {
  return new Map(pairs.split(" ").map((pair) => pair.split(":") as [string, string]));
}
