// How each country writes a street and a postcode, in the notation of `built-ins/grammar.ts`.

export interface AddressStyle {
  readonly country: string;
  readonly street: string;
  /** The street in the country's own script, for its own locale. */
  readonly nativeStreet?: string;
  /** A rule for each character of the postcode. A city's leading part replaces the first few. */
  readonly postcode: readonly string[];
  /** Follows the postcode, however long its leading part is. */
  readonly ending?: string;
}

const DIGIT = "{0-9}";
const FIVE_DIGITS = [DIGIT, DIGIT, DIGIT, DIGIT, DIGIT];

export const ADDRESS_RULES = {
  house: "{1-20}|{1-60}|{1-60}|{1-180}",
  longHouse: "{10-999}|{100-999}|{100-2999}|{1000-9999}",
  tree: "Oak|Maple|Cedar|Pine|Elm|Walnut|Willow|Birch|Chestnut|Spruce|Poplar|Cherry|Laurel|Holly|Aspen|Hawthorn",
  landscape:
    "Park|Lake|Hill|River|Forest|Meadow|Spring|Valley|Highland|Ridge|Sunset|Lakeview|Hillcrest|Fairview|Woodland|Orchard|Prospect|Riverside|Brookside|Summit",
  townStreet: "Church|Mill|Market|School|Bridge|College|Union|Water|Garden|Chapel",
  royal:
    "King|Queen|Victoria|Albert|George|Elizabeth|William|Edward|Wellington|York|Windsor|Nelson",
  american:
    "Washington|Lincoln|Jefferson|Madison|Franklin|Jackson|Adams|Monroe|Grant|Wilson|Harrison|Hamilton|Liberty|Magnolia|Hickory|Dogwood|Sycamore",
  numbered: "1st|2nd|3rd|{4-20}th|{4-20}th|{2-6}(1st|2nd|3rd|{4-9}th)",
  canadianLetter: "A|B|C|E|G|H|J|K|L|M|N|P|R|S|T|V|W|X|Y|Z",
  britishLetter: "A|B|D|E|F|G|H|J|L|N|P|Q|R|S|T|U|W|X|Y|Z",
  dutchLetter: "A|B|C|D|E|G|H|J|K|L|M|N|P|R|T|V|W|X|Z",
};

export const ADDRESS_STYLES: Readonly<Record<string, AddressStyle>> = {
  AU: {
    country: "Australia",
    street: `
      (||||{1-12}/){house} ({royal}|{townStreet}|Macquarie|Flinders|Bourke|Murray|Sturt|Hume|Mitchell|Cook) (Street|Street|Road)
      (||||{1-12}/){house} ({landscape}|Banksia|Wattle|Acacia|Jacaranda|Waratah|Boronia|Kurrajong|Grevillea) (Road|Avenue|Drive|Crescent|Parade|Court|Place)`,
    postcode: [],
  },
  BR: {
    country: "Brazil",
    street: `(Rua|Rua|Rua|Avenida|Avenida|Travessa|Alameda) (Sete de Setembro|Quinze de Novembro|Treze de Maio|Tiradentes|Santos Dumont|Rui Barbosa|Dom Pedro II|Getúlio Vargas|Duque de Caxias|Castro Alves|José Bonifácio|Marechal Deodoro|Princesa Isabel|Barão do Rio Branco|Machado de Assis|Carlos Gomes|Olavo Bilac|Monteiro Lobato|São José|São João|Santo Antônio|Santa Luzia|das Flores|das Palmeiras|das Acácias|dos Ipês|da Paz|da Liberdade|Boa Vista|Bela Vista|Amazonas|Bahia|Paraná|Minas Gerais), ({10-499}|{10-2999})`,
    postcode: FIVE_DIGITS,
    ending: "-{0-4}{0-9}0",
  },
  CA: {
    country: "Canada",
    street: `
      {longHouse} ({royal}|{townStreet}|Main|Dundas|Champlain|Laurier|Cartier|Macdonald) (Street|Street|Avenue)
      {longHouse} ({tree}|{landscape}) (Avenue|Road|Drive|Crescent|Boulevard|Court)`,
    postcode: ["", "", "A|B|C|E|G|H|J|K|M|N|P|R|S|T"],
    ending: "( ){1-9}{canadianLetter}{1-9}",
  },
  DE: {
    country: "Germany",
    street: `
      (Haupt|Bahnhof|Schul|Garten|Berg|Kirch|Wald|Ring|Park|Post|Markt|Mühlen|Brunnen|Schloss|Industrie|Friedrich|Goethe|Schiller|Mozart|Beethoven|Lessing|Kant|Uhland|Jahn|Bismarck|Humboldt)straße {house}
      (Linden|Birken|Eichen|Buchen|Ahorn|Tannen|Kastanien|Rosen|Wiesen|Amsel|Finken|Lerchen|Erlen|Flieder)(straße|weg|weg|allee) {house}
      ((Berliner|Frankfurter|Leipziger|Kölner|Dresdner|Bremer|Breite|Lange) Straße|(Robert-Koch|Heinrich-Heine|Max-Planck|Geschwister-Scholl|Friedrich-Ebert|Käthe-Kollwitz)-Straße|Am (Markt|Stadtpark|Bahnhof|Sportplatz|Mühlbach)) {house}(||||||a|b)`,
    postcode: [...FIVE_DIGITS.slice(1), "{1-9}"],
  },
  ES: {
    country: "Spain",
    street: `
      Calle (Mayor|Real|Nueva|del Sol|del Carmen|del Pilar|del Molino|de la Iglesia|de la Fuente|de la Estación|de los Olivos|San Juan|San José|San Antonio|Santa Ana|Santa Teresa), {house}
      (Calle|Calle|Avenida|Paseo|Plaza) (de Cervantes|de Goya|de Velázquez|de Colón|de Antonio Machado|de Federico García Lorca|de Rosalía de Castro|de Ramón y Cajal|de la Constitución|de la Paz|de la Libertad|de España|de Europa|de Andalucía), {house}(|||, {1-6}º (A|B|C|D))`,
    postcode: [],
  },
  FR: {
    country: "France",
    street: `
      {house}(||||||||| bis) (rue|rue|avenue|boulevard|place) (Victor Hugo|Jean Jaurès|Pasteur|Gambetta|Voltaire|Émile Zola|Jean Moulin|Jules Ferry|Carnot|Marie Curie|George Sand|Molière|Anatole France|du Général de Gaulle|de la République|de la Liberté|de la Paix|de la Gare|de Verdun)
      {house} (rue|rue|rue|allée|chemin|impasse) (des Lilas|des Tilleuls|des Acacias|des Peupliers|des Vignes|des Écoles|des Jardins|du Moulin|du Château|du Stade|du Parc|de l'Église|de la Fontaine|de la Forêt)`,
    postcode: [],
  },
  GB: {
    country: "United Kingdom",
    street: `
      {house} (({royal}|{townStreet}|Station|Castle|North|South|West) (Street|Road|Road)|High Street)
      {house} ({tree}|Manor|Park|Grange|Orchard|Meadow|Springfield|Highfield|Kingsley|Stanley|Richmond|Alexandra|Clarence|Grosvenor|Abbey|Priory) (Road|Road|Avenue|Lane|Close|Drive|Gardens|Crescent|Grove|Terrace)`,
    postcode: [],
    ending: "( ){1-9}{britishLetter}{britishLetter}",
  },
  IN: {
    country: "India",
    street: `({house}|{1-200}/{1-9}|Plot {house}|(A|B|C|D)-{house}), (Mahatma Gandhi|Nehru|Tagore|Sardar Patel|Ambedkar|Tilak|Netaji Subhash|Vivekananda|Station|Temple|College|Hospital|Market|Lake|Ring|Canal) Road(|, (Gandhi|Shastri|Indira|Shanti|Ashok|Rajendra|Vijay|Krishna|Adarsh|Jawahar) (Nagar|Nagar|Colony))`,
    postcode: [],
  },
  IT: {
    country: "Italy",
    street: `(Via|Via|Via|Via|Viale|Corso|Piazza) (Roma|Giuseppe Garibaldi|Giuseppe Mazzini|Giuseppe Verdi|Dante Alighieri|Guglielmo Marconi|Cavour|Giacomo Matteotti|Alessandro Manzoni|Giacomo Leopardi|Giosuè Carducci|Leonardo da Vinci|Galileo Galilei|Alessandro Volta|Cristoforo Colombo|Aldo Moro|Antonio Gramsci|Vittorio Emanuele II|Vittorio Veneto|IV Novembre|XX Settembre|XXV Aprile|San Francesco|San Giovanni|della Repubblica|della Libertà|dei Mille|Europa|Trieste|Piave) {house}`,
    postcode: [],
  },
  JP: {
    country: "Japan",
    street: `{1-6}-{1-28}-{1-20} (Honcho|Chuo|Sakaecho|Midoricho|Saiwaicho|Asahicho|Motomachi|Shinmachi|Higashimachi|Nishimachi|Minamimachi|Kitamachi|Sakuragaoka|Wakaba|Aoba|Izumicho|Kasugacho|Sumiyoshi|Fujimi|Otemachi)`,
    nativeStreet: `(本町|中央|栄町|緑町|幸町|旭町|元町|新町|東町|西町|南町|北町|桜ケ丘|若葉|青葉|泉町|春日町|住吉|富士見|大手町){1-6}丁目{1-28}-{1-20}`,
    postcode: [],
    ending: "-0(0|0|8){0-8}{1-7}",
  },
  NL: {
    country: "Netherlands",
    street: `
      (Kerk|School|Molen|Dorps|Hoofd|Markt|Nieuw|Haven|Spoor|Juliana|Wilhelmina|Beatrix|Emma|Oranje|Nassau|Rembrandt|Vondel|Vermeer)straat {house}
      ((Eiken|Beuken|Linden|Berken|Kastanje|Wilgen|Park|Sport|Prins Bernhard|Van Gogh)laan|(Stations|Molen|Industrie|Parallel|Kanaal|Bos)weg|(Heren|Prinsen|Oude)gracht) {house}`,
    postcode: [],
    ending: "( ){dutchLetter}{dutchLetter}",
  },
  US: {
    country: "United States",
    street: `
      {longHouse} (||||North |South |East |West )({american}|{tree}|{townStreet}|{numbered}|Main) (Street|Street|Avenue)
      {longHouse} ({tree}|{landscape}|{landscape}|{american}) (Avenue|Road|Drive|Drive|Lane|Court|Boulevard|Way|Place|Circle)`,
    postcode: [],
  },
};

/** Streets in Quebec are in French. */
export const REGIONAL_STREETS: Readonly<Record<string, string>> = {
  "CA-QC": `{longHouse}, (rue|rue|avenue|boulevard) (Principale|Notre-Dame|Saint-Joseph|Saint-Jean|Saint-Laurent|Sainte-Anne|Champlain|Laurier|Cartier|Papineau|Frontenac|des Érables|des Pins|des Cèdres|du Parc|de l'Église)`,
};
