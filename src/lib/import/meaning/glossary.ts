// Common column names, mainly German, French and Spanish, as the English that the rules know.

/** German compounds end with the word that tells, and the Romance languages start with it. */
const rule = (german: string, romance: string, english: string) =>
  [new RegExp(`(?:${german})(?: \\d+)?$|^(?:${romance})(?: |$)`), english] as const;

/** The more particular first, and without accents. */
const GLOSSARY = [
  rule("(?:pass|kenn)wort|wachtwoord", "mot de passe|mdp|contrasena|clave", "password"),
  rule(
    "(?:konto|karten|steuer|ausweis|versicherungs) ?(?:nummer|nr)",
    "(?:numero|no|n) (?:de )?(?:compte|carte|securite|cuenta|tarjeta)|dni|nif|nie",
    "account number",
  ),
  rule("vorname|voornaam", "prenoms?", "first name"),
  rule("(?:nach|familien|zu)name|achternaam", "nom de famille|apellidos?|cognome", "last name"),
  rule("benutzername", "nom d utilisateur|nombre de usuario", "username"),
  rule(
    "(?:produkt|artikel)(?:name)?",
    "(?:(?:nom du|nombre del?) )?(?:produit|producto|articulo)",
    "product",
  ),
  rule(
    "firma|firmenname|unternehmen|arbeitgeber|lieferant",
    "societe|entreprise|raison sociale|fournisseur|empresa|proveedor",
    "company",
  ),
  rule(
    "kunde|kundin|(?:arbeiter|sprechpartner|inhaber|betreuer|berater|leiter|kaufer|geber)(?:in)?|empfanger|absender|" +
      "(?:vorgesetzte|verantwortliche?)r?|zustandig|(?:kunden|mitarbeiter)name|benutzer|\\bnaam|(?:stellt|beitet) von",
    "nom|nombre(?! d )|nome|cliente|utilisateur|usuario|responsable|titulaire|titular|beneficiaire|beneficiario|" +
      "destinataire|destinatario|expediteur|remitente|auteur|autor|employe|salarie|empleado|vendeur|vendedor|" +
      "conseiller|contacto|jefe|propietario|paciente|(?:assigne|asignado) a",
    "person",
  ),
  rule("\\be ?mail adresse", "courriel|correo|adresse (?:e ?mail|mail|electronique)", "email"),
  rule("telefon(?:nummer)?|handy", "telefono|movil|numero de telephone", "phone"),
  rule("\\bplz|postleitzahl", "code postal|codigo postal", "zip"),
  rule("stra(?:ss|ß)e|adresse|anschrift", "adresse|rue|direccion|domicilio|calle", "address"),
  rule("\\b(?:wohn|stand|geburts)?ort|stadt", "ville|ciudad|localidad|poblacion", "city"),
  rule("^land", "pays$|pais", "country"),
  rule("geburts(?:datum|tag)", "(?:date de )?naissance|(?:fecha de )?nacimiento", "birth date"),
  rule(
    "bemerkung(?:en)?|kommentar|notiz(?:en)?|beschreibung|nachricht|betreff|verwendungszweck|buchungstext",
    "commentaires?|remarques?|libelle|objet|sujet|comentarios?|observacion(?:es)?|descripcion|concepto|asunto|mensaje|notas?",
    "comment",
  ),
  rule("kategorie|branche", "categorie|categoria", "category"),
  rule("zustand", "statut|etat|estado", "status"),
  rule("zahl(?:ungs)?art", "mode de paiement|(?:forma|metodo) (?:de )?pago", "payment method"),
  rule("\\btyp|(?:buchungs|versand|vertrags)art|anrede", "type de|mode de|civilite|tipo", "type"),
  rule("abteilung", "departement|departamento", "department"),
  rule("prioritat", "priorite|prioridad", "priority"),
  rule("wahrung", "devise|moneda", "currency"),
  rule("geschlecht", "sexe|sexo|genero", "gender"),
  rule("farbe", "couleur", "color"),
  rule("einheit", "unite|unidad", "unit"),
  rule("preis", "prix|precio", "price"),
  rule("betrag", "montant|importe|monto", "amount"),
  rule("gehalt", "salaire|salario|sueldo", "salary"),
  rule("\\bberuf", "metier|puesto|profesion|ocupacion", "occupation"),
  rule("\\bgebiet|bundesland", "provincia", "region"),
  rule("lebensalter|^alter", "edad", "age"),
  rule("menge|anzahl", "quantite|cantidad", "quantity"),
  rule(
    "\\b(?:ende|bis)|enddatum|austritt|geandert(?: am)?",
    "(?:(?:date|fecha) (?:de )?)?fin$|hasta",
    "end date",
  ),
];

/** The English for a key's lower-case words, if they are a known name in another language. */
export function inEnglish(words: string): string | undefined {
  const plain = words.normalize("NFD").replace(/\p{M}/gu, "");
  // In French, "nombre de" counts things.
  if (/^nombre de \w+s$/.test(plain)) return undefined;
  return GLOSSARY.find(([pattern]) => pattern.test(plain))?.[1];
}
