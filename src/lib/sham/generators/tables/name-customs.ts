// What faker's lists of names do not say, by locale.

export type Sex = "female" | "male";

/** Where the family name comes first, and what stands between it and the given name. */
export const FAMILY_NAME_FIRST: Readonly<Record<string, string>> = {
  hu: " ",
  ja: " ",
  ko: "",
  vi: " ",
  zh_CN: "",
  zh_TW: "",
};

type Endings = readonly (readonly [ending: RegExp, replacement: string])[];

/** Where one list of last names serves both sexes, although some in it belong to one. */
// prettier-ignore
export const LAST_NAME_ENDINGS: Readonly<Record<string, Partial<Record<Sex, Endings>>>> = {
  cs_CZ: { female: [[/ý$/, "á"]] },
  el: {
    female: [[/όπουλος$/, "οπούλου"], [/ος$/, "ου"], [/ός$/, "ού"], [/ς(?=-|$)/g, ""]],
    male: [[/[ηή]$/, "$&ς"]],
  },
  mk: { female: [[/шки$/, "шка"]] },
  pl: { female: [[/(sk|ck|dzk)i$/, "$1a"]] },
  uz_UZ_latin: { female: [[/ov$/, "ova"]] },
};

/** Where faker has one list of first names for both sexes. */
export const FIRST_NAMES: Readonly<Record<string, Record<Sex, string>>> = {
  ka_GE: {
    female:
      "ანა ბარბარე გვანცა ეკა ელენე თამარ თეა თინათინ ლალი ლელა მაია მანანა მარიამ ნათია ნანა ნინო სალომე სოფიო ქეთევან ხათუნა",
    male: "ავთანდილ აკაკი ალექსანდრე არჩილ ბექა გიორგი გოჩა დავით ვახტანგ ზაზა ზურაბ თემურ ირაკლი ლაშა ლევან ლუკა მამუკა ნიკოლოზ ოთარ შოთა",
  },
};
