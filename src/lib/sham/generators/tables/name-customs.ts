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

/** For `person`, in place of faker's English list, which has many names that nobody would believe. */
export const ENGLISH_LAST_NAMES = `
  Adams Ahmed Alexander Ali Allen Alvarez Anderson Andrews Armstrong Arnold Austin Bailey Baker Banks Barnes Barrett
  Bates Becker Bell Bennett Berry Bishop Black Bowman Boyd Bradley Brennan Brooks Brown Bryant Burke Burns Burton Butler
  Byrne Campbell Carlson Carpenter Carr Carroll Carter Castillo Castro Chambers Chan Chapman Chavez Chen Clark Clarke
  Cohen Cole Coleman Collins Cook Cooper Cox Craig Crawford Cruz Cunningham Curtis Daniels Davidson Davies Davis Dawson
  Day Dean Delgado Diaz Dixon Douglas Doyle Duncan Dunn Edwards Elliott Ellis Evans Ferguson Fernandez Fields Fisher
  Fitzgerald Fleming Fletcher Flores Ford Foster Fowler Fox Franklin Fraser Freeman Fuller Gallagher Garcia Gardner
  Gibson Gilbert Gomez Gonzalez Gordon Graham Grant Gray Green Griffin Gupta Gutierrez Hall Hamilton Hansen Harper
  Harris Harrison Hart Harvey Hawkins Hayes Henderson Henry Hernandez Hicks Hill Hoffman Holland Holmes Hopkins Howard
  Howell Huang Hudson Hughes Hunt Hunter Jackson Jacobs James Jenkins Jensen Jimenez Johnson Johnston Jones Jordan
  Keller Kelly Kennedy Khan Kim King Klein Knight Kowalski Kumar Lambert Lane Larson Lawrence Lawson Lee Lewis Li Little
  Liu Lloyd Long Lopez Lowe Lucas Lynch MacDonald Marshall Martin Martinez Mason Matthews McCarthy McDonald McKenzie
  Medina Mendoza Meyer Miller Mills Mitchell Montgomery Moore Morales Moreno Morgan Morris Morrison Murphy Murray Myers
  Nelson Newman Nguyen Nichols Novak O'Brien O'Connor O'Neill Oliver Olson Ortiz Owens Palmer Park Parker Patel
  Patterson Payne Pearson Perez Perkins Perry Peters Peterson Phillips Pierce Porter Powell Price Quinn Ramirez Ramos
  Reed Reid Reyes Reynolds Rice Richards Richardson Riley Rivera Roberts Robertson Robinson Rodriguez Rogers Romero Rose
  Ross Rossi Ruiz Russell Ryan Sanchez Sanders Santos Schmidt Schneider Schultz Scott Shah Shaw Silva Simmons Simpson
  Singh Smith Snyder Spencer Stanley Stephens Stevens Stewart Stone Sullivan Sutton Taylor Thomas Thompson Torres Tran
  Tucker Turner Vargas Vasquez Wagner Walker Wallace Walsh Wang Ward Warren Washington Watkins Watson Weaver Webb Weber
  Wells West Wheeler White Williams Williamson Willis Wilson Wong Wood Woods Wright Wu Yang Young Zhang`;

/** For `person`: those of faker's English first names that are common today. */
export const ENGLISH_FIRST_NAMES: Record<Sex, string> = {
  female: `
    Abigail Adriana Alexandra Alice Alicia Alison Allison Alyssa Amanda Amber Amelia Amy Ana Andrea Angela Anita Ann
    Anna Anne Annie April Ashley Audrey Ava Barbara Beatrice Beth Bethany Betty Beverly Bonnie Brenda Bridget
    Brittany Brooke Camille Carla Carmen Carol Caroline Carolyn Carrie Catherine Cecilia Charlotte Chelsea Cheryl
    Chloe Christina Christine Cindy Claire Clara Claudia Colleen Connie Courtney Crystal Cynthia Daisy Daniela
    Danielle Dawn Deborah Debra Denise Diana Diane Donna Doris Dorothy Eileen Elaine Eleanor Elena Elizabeth Ella
    Ellen Emily Emma Erica Erin Esther Eva Evelyn Faith Fatima Fiona Frances Gabrielle Gail Georgia Gina Gloria
    Grace Hailey Hannah Hazel Heather Heidi Helen Holly Irene Iris Isabel Isabella Jacqueline Jane Janet Janice
    Jasmine Jennifer Jenny Jessica Jill Joan Joanna Josephine Joyce Judith Judy Julia Julie Karen Katherine Kathleen
    Kathryn Katie Kayla Kimberly Kristen Laura Lauren Layla Leah Lillian Lily Linda Lindsay Lisa Lori Louise Lucy
    Lydia Madeline Madison Margaret Maria Marie Marilyn Martha Mary Maureen Maya Megan Melanie Melissa Mia Michelle
    Miranda Molly Monica Nadia Nancy Naomi Natalie Natasha Nicole Nina Nora Olivia Paige Pamela Patricia Paula
    Penelope Rachel Rebecca Regina Renee Rita Rosa Rose Ruby Ruth Sabrina Sally Samantha Sandra Sara Sarah Sharon
    Sheila Shirley Sofia Sonia Sophia Sophie Stacy Stella Stephanie Susan Suzanne Sylvia Tamara Tanya Tara Teresa
    Theresa Tiffany Tina Valerie Vanessa Veronica Victoria Violet Virginia Vivian Wendy Yolanda Yvonne Zoe`,
  male: `
    Aaron Adam Adrian Ahmed Aiden Alan Albert Alejandro Alexander Alfred Andre Andrew Anthony Antonio Arthur Austin
    Barry Benjamin Bernard Blake Bradley Brandon Brendan Brett Brian Bruce Bryan Caleb Calvin Carl Carlos Chad
    Charles Christian Christopher Clifford Cody Colin Connor Craig Curtis Dale Daniel Darren David Dean Dennis Derek
    Diego Dominic Donald Douglas Dustin Dylan Earl Edgar Eduardo Edward Edwin Eli Elijah Elliot Eric Ernest Ethan
    Eugene Evan Felix Fernando Francisco Frank Frederick Gabriel Gary Gavin George Gerald Glenn Gordon Graham Grant
    Gregory Harold Harry Harvey Hector Henry Howard Hugh Hugo Ian Isaac Isaiah Ivan Jack Jacob Jake Jamal James
    Jared Jason Javier Jeffrey Jeremy Jerome Jerry Jesse Joel John Jonathan Jorge Jose Joseph Joshua Juan Julian
    Justin Keith Kenneth Kevin Kurt Kyle Lance Larry Lawrence Leo Leon Leonard Lewis Liam Logan Louis Lucas Luis
    Luke Malcolm Manuel Marco Marcus Mario Mark Martin Marvin Mason Matthew Maurice Max Michael Miguel Miles
    Mitchell Mohammed Nathan Nathaniel Neil Nicholas Noah Norman Oliver Omar Oscar Owen Patrick Paul Pedro Peter
    Philip Rafael Ralph Randall Raymond Ricardo Richard Robert Roberto Rodney Roger Ronald Ross Roy Ruben Russell
    Ryan Samuel Scott Sean Sebastian Sergio Seth Shane Simon Spencer Stanley Stephen Steven Stuart Theodore Thomas
    Timothy Todd Tony Travis Trevor Troy Tyler Victor Vincent Walter Warren Wayne Wesley William Xavier Zachary`,
};
