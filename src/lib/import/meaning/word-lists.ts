/**
 * Everyday words of labels and column names. They tell `Credit Card` from a person, and some of
 * them are on the lists of names too.
 */
export const COMMON_WORDS: ReadonlySet<string> = new Set(
  `access account active add address admin advanced africa age air all amber america amount and app
  application approved april area asia asset attempt audio august auto autumn available average
  back bag bank base basic beauty bike billing black blue body bonus book bottle box brand bronze
  brown business buy cable call camera cancelled car card care cash category center central chair
  chance change charge charger check child city class clear client closed code coffee cold college
  color company complete completed consumer content control core corporate cost cotton count
  country created credit cup current customer daily dark data date day debit default degree
  delivered delivery demo department desk desktop development device digital direct discount done
  draft drive early east eastern economy education electric email end energy engineer engineering
  enterprise entry error europe event express external failed fall family fast fee female field
  file final finance first flat food for free fresh front full gadget game garden general glass
  global gold golden good goods grade grand grant gray green grey ground group guest half hard hat
  headphones health heavy high hold home hot hour house human id in income index info internal
  international item jacket job june junior key keyboard kit kitchen label lamp laptop large last
  late lead leather left legal length level life light limited line link list live local lon long
  low main major male management manager manual mark market marketing master max may media medium
  meeting member method middle min minor mobile mode model money monitor month monthly mouse mug
  music name national native net network new next night no node non none normal north northern not
  note notebook number of off office old on one online only open operations option orange order
  other out pacific pack page paid part partial pay payment pen pending per personal phone pink
  plan plastic platinum plus point post power premium price primary priority private pro product
  production professional progress project public purchase purple quality quantity rain range rate
  ready real red refund region regular remote report request research reserved resources retail
  return review right risk room royal sale sales same sample school science score search second
  security self senior server service services set shipped shipping shirt shoes shop short silver
  single site size small snow social soft software source south southern speaker special sport
  sports spring staff stage standard star start state status steel step stock stone store storm
  student summer sun sunny supplies support system table tablet task tax tea team tech technology
  test text ticket time title to tools top total trace trade transfer travel trial two type unit
  united unknown up update used user value very video view wait ward warm watch water way web week
  weekly weight west western white wide widget will winter wire wireless with wooden work world
  year yellow yes young zone`.split(/\s+/),
);

/** Common first names from around the world that faker's English list lacks. */
export const MORE_FIRST_NAMES: readonly string[] =
  `aarav abdul abdullah aditi aditya agnieszka ahmad ahmed aiko aisha akira alessandro alexei ali
  amir amit amina ananya anders andrzej anil anja anjali antoine aoife arjun astrid ayşe ayumi
  bjorn björn bob carlos chen chiara chidi chinedu chloé claudia dave deepak deepika dieter diego
  dimitri divya dmitri ekaterina elif emeka emre enrique erik fatima fatma femke fernando
  francesca françois freya giovanni giulia giuseppe günter hana hans haruki haruto hassan heike
  helga henrik hiro hiroshi hussein ibrahim igor ines ingrid irina ivan jakub jan javier jens jian
  jin jing joão joe jorge jörg josé juan jun jürgen kai karim katarzyna katja kavya kenji khalid
  kim klaus kofi krzysztof kumar kwame lars layla lei leila li lin ling luca luis lukas magnus
  mahmoud manuel marco marek mariam marta mateo matteo mehmet mei miguel mike mikhail ming minh
  mohamed mohammad mohammed muhammad mustafa nadia natalia neha ngozi nguyen niamh nikolai nils
  noor olga olumide omar pablo paolo patel paulo pavel pedro petra pierre piotr pooja pradeep
  priya rafael rahul raj rajesh ravi reza ricardo rohan sabine sakura sandeep sanjay satoshi
  sergei sergey shreya silke singh siobhan sneha sofia søren stefan steve sunil suresh svetlana
  sven takashi tariq tatiana thiago tom tomasz ursula uwe vikram viktor vladimir wang wei wolfgang
  xavier xiao xin yan yara yasmin yuki yumi yuri yusuf zainab zeynep zhang zoltan`.split(/\s+/);

/** More words that categories are made of. Unlike the common ones, these leave the lists of names alone. */
export const LABEL_WORDS: readonly string[] =
  `abort absent accept accessory adjust adult agree alert allow alpha android annual anonymous answer
  apartment appetizer apply approve archive arrive assign attach auth author automatic automatically
  backend backlog balance batch begin beginner beta beverage bill binary block board boolean bounce
  breakfast browser budget bug build bulk bundle busy cache campaign cancel capture carrier cart
  chargeback chat checkout cheque chrome claim clean click close clothing cloud cloudy collect
  commercial commit common condo config confirm connect contact continue contract convert copy
  coupon cover crash create custom damage database deal debug decline defer delay delete deliver
  deny deploy deposit design designer dessert detail developer dinner disable dispatch dispute
  document domestic double down download drink drizzle drop dry duplicate edge edit editor elite
  employee empty enable engage equal error escalate estimate even evening excellent exchange exempt
  exist exit expense expert expire export extra fail failure fair false fatal feature fill finish
  firefox fixed flag float follow forward freelance frontend frozen fruit fuel fulfill fulfil
  furniture gift grocery hardware head healthy hidden hire hotel hybrid idle ignore image import
  inbound incident include industrial input inquiry insert install insurance integer intermediate
  intern invalid invite invoice issue json keep landing launch learn lease leave lifetime linux load
  loan location lock login logout lose loss lost lunch macos mail maintenance match maybe meal meat
  merge message migrate minute miss mixed moderate modify morning move negative neutral never
  newsletter notice null numeric object offer offline often okay onboard option optional organic
  outbound outdoor output overdue overnight owner package park partner pass patch pause payout peak
  permanent pick pickup piece place play policy poor positive present preview print process profile
  promo prospect publish pull push qualify quarter query queue quote radio rainy rare read receive
  recur referral register reject release remove renew rent rental repair repeat replace reply
  require reserve reset residential resolve response rest restaurant retire retry reverse revoke
  round route running rural safari safe salary save scale schedule season send sent session settle
  setup severe share ship show shut sick sign signup skip sleep slow smart snack solid solve
  sometimes spam split stable staging starter static stop storage stream string strong studio submit
  subscribe success suburban supply survey suspend switch sync temporary terminal ticket timeout
  tiny track train transit triage true truck upgrade upload upper urban urgent vacation valid
  vegan vegetable vegetarian vendor verify viewer visit visitor voice void voucher walk wallet
  warehouse warn warning warranty weak weather webhook website weekday weekend wholesale wind window
  withdraw withdrawal worker write
  chef delicate ingredient menu prepare
  bachelor biology building chemistry computer device floor gate geography history lab machine math
  meter physics repo repository sensor shelf want
  nein offen bezahlt storniert aktiv inaktiv erledigt hoch mittel niedrig ouvert fermé payé annulé
  rechnung lastschrift überweisung kreditkarte nord süd ost norte sur este oeste efectivo tarjeta
  montag dienstag mittwoch donnerstag freitag samstag sonntag lundi mardi mercredi jeudi vendredi
  samedi dimanche lunes martes miércoles jueves viernes sábado domingo
  actif inactif abierto cerrado pagado pendiente cancelado activo inactivo`.split(/\s+/);

/** Names that everyone knows, and that tell nothing about anyone. */
export const SERVICES: readonly string[] = `dhl dpd fedex ups usps
  bitbucket facebook github gitlab instagram linkedin mastercard mastodon paypal reddit salesforce shopify
  slack soundcloud spotify stripe tiktok twitter whatsapp woocommerce wordpress youtube zendesk`.split(
  /\s+/,
);

/** The words that programs name things with, and write into their logs. */
export const COMPUTING_WORDS: ReadonlySet<string> = new Set(
  `accept ack adapter agent alloc api app array async attr attribute auth aws azure backup batch
  bucket buffer byte cache callback channel checksum client cluster codec commit config connection
  console consumer container content context controller cookie counter cpu cron cursor daemon database
  db deadline deadlock debug decode depth deserialize disk dispatch dns dynamodb encode encounter endpoint enqueue error
  event exception exponential exporter fetch filter frame gateway gauge gcp graphql grpc handle handler handshake
  header heap heartbeat histogram hook host http https index init initialize instance interface job json
  kafka kernel kinesis kubernetes lambda latency library listener load log logger lookup malformed
  malfunction memory metadata method metric middleware migration module mongodb monitor mutex mysql
  namespace node packet param parameter parse parser partition payload ping pipeline plugin pod poll
  pool postgres probe process producer protocol proxy query queue quota redirect redis registry replica
  request resolver resource respond response resume retry rollback route router rpc runtime scheduler schema scope sdk
  serialize server service shard shutdown snapshot socket span sql stack startup stderr stdout stream
  sync syntax system task tcp telemetry thread throttle timeout timer timestamp tls topic trace
  transaction upstream uptime url util validate validation version webhook worker`.split(/\s+/),
);
