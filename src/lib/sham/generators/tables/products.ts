// The catalogue that `product` draws from. The brands are made up.

export interface Category {
  readonly name: string;
  readonly code: string;
  readonly brands: string;
  /** A last sentence that is true of everything in the category, in the notation of `built-ins/grammar.ts`. */
  readonly promise: string;
  /** A line is `kind; varieties; sizes, cheapest first; lowest and highest price; features`. */
  readonly kinds: string;
}

export const CATEGORIES: readonly Category[] = [
  {
    name: "Electronics",
    code: "ELE",
    brands: "Voltaro|Nexwick|Sonavue|Kestrix|Lumetra|Orbivo|Zentrel|Ampero",
    promise:
      "Covered by a (one|two|three)-year warranty.|Ready to use in minutes.|Comes with a quick-start guide.",
    kinds: `
headphones; wireless|noise-cancelling|over-ear|foldable; ; 39-249; with soft ear cushions and deep bass|with a built-in microphone for calls|tuned for clear, balanced sound
speaker; portable|waterproof|Bluetooth; 10 W|20 W|40 W; 25-149; with up to 16 hours of playtime|that fills a room with sound|with a rugged fabric cover
keyboard; mechanical|wireless|compact|backlit; ; 29-139; with quiet, responsive keys|with programmable shortcuts|for long days of typing
mouse; wireless|ergonomic|gaming; ; 15-79; with adjustable sensitivity|with six programmable buttons|that tracks on almost any surface
monitor; 4K|QHD|curved; 27 in|32 in|34 in; 199-649; with a height-adjustable stand|with slim bezels and vivid color|with HDMI and DisplayPort inputs
power bank; slim|fast-charging|USB-C; 5,000 mAh|10,000 mAh|20,000 mAh; 18-69; that charges two devices at once|with a clear battery indicator|for travel and long commutes
charging cable; braided|USB-C|heavy-duty; 3 ft|6 ft|10 ft; 7-22; with reinforced connectors|for fast charging and data transfer|that resists tangles and fraying
webcam; 1080p|4K|wide-angle; ; 35-139; with autofocus and a privacy shutter|with dual microphones|that adjusts to low light
SSD; portable|rugged|USB-C; 500 GB|1 TB|2 TB; 55-219; for quick backups on the go|in a pocket-sized aluminum case|with hardware encryption
router; dual-band|Wi-Fi 6|mesh; ; 59-229; with a separate guest network|for fast, steady coverage at home|with four gigabit ports`,
  },
  {
    name: "Kitchen",
    code: "KIT",
    brands: "Hearthwell|Copperlane|Marlowe & Finch|Ovenbird|Saltgrove|Tavolina|Brambleworth|Pellam",
    promise:
      "Easy to clean.|Made for everyday use.|Covered by a (two|five)-year warranty.|Arrives in a gift box.",
    kinds: `
frying pan; cast iron|stainless steel|nonstick|ceramic; 8 in|10 in|12 in; 19-79; that heats quickly and evenly|with a comfortable, balanced handle|for searing, frying and sautéing
chef's knife; forged|carbon steel|stainless steel; 6 in|8 in|10 in; 29-129; that holds a fine edge|with a full tang and a riveted handle|for slicing, dicing and mincing
cutting board; bamboo|walnut|maple|acacia; Small|Medium|Large; 14-69; with a deep juice groove|that is gentle on knives|with nonslip feet
kettle; electric|gooseneck|stainless steel; 1 L|1.7 L; 25-89; with a drip-free spout|that boils water in minutes|with a stay-cool handle
coffee maker; drip|programmable|thermal; 5 Cup|10 Cup|12 Cup; 35-149; with a reusable filter|with adjustable brew strength|that keeps coffee hot for hours
mixing bowl set; glass|stainless steel|stoneware; 3 Piece|5 Piece; 18-55; that nests to save space|with snug-fitting lids|for prepping, mixing and serving
blender; high-speed|countertop|compact; 600 W|900 W|1,200 W; 39-199; that crushes ice with ease|for smoothies, soups and sauces|with three speeds and a pulse setting
Dutch oven; enameled|cast iron; 4 qt|5.5 qt|7 qt; 49-179; for stews, roasts and bread|with a tight-fitting lid|that goes from stove to table
mug; stoneware|porcelain|enamel; 12 oz|16 oz; 8-22; with a generous handle|with a smooth, glossy finish|for coffee, tea and cocoa
baking sheet; nonstick|aluminum|heavy-gauge; Small|Large; 11-29; that browns evenly|with a rolled rim that resists warping|for cookies and sheet-pan dinners`,
  },
  {
    name: "Home",
    code: "HOM",
    brands: "Alderhouse|Linden Row|Nookery|Fernhollow|Maison Brel|Oakhaven|Willowmere|Casalume",
    promise:
      "Suits both modern and traditional rooms.|Made to last for years.|Free returns within (30|60) days.",
    kinds: `
throw blanket; wool|cotton|fleece|chunky knit; ; 24-99; for cool evenings on the sofa|with a soft, heavy drape|that adds warmth and texture
sheet set; linen|percale|sateen|flannel; Twin|Queen|King; 39-169; that gets softer with every wash|with a deep fitted sheet|with matching pillowcases
table lamp; ceramic|brass|glass; ; 34-129; with a linen shade|that casts a warm, even light|with a built-in dimmer
area rug; wool|jute|washable; 3 x 5 ft|5 x 8 ft|8 x 10 ft; 59-449; with a low pile for busy rooms|in a subtle woven pattern|with neatly bound edges
candle; cedar|vanilla|lavender|fig; 8 oz|12 oz; 12-34; made from soy wax|with a cotton wick and a clean burn|in a reusable glass jar
bath towel; organic cotton|waffle|quick-dry; ; 12-39; that stays soft wash after wash|with a handy hanging loop|with double-stitched hems
bookcase; oak|walnut|pine; 3 Shelf|4 Shelf|5 Shelf; 79-329; with adjustable shelves|with a wall anchor included|that assembles in half an hour
wall mirror; round|arched|oval; 20 in|30 in; 45-169; with a slim metal frame|that brightens a hallway or bedroom|with mounting hardware included
storage basket; seagrass|cotton rope|felt; Small|Medium|Large; 14-49; with sturdy handles|for blankets, toys or laundry|that keeps its shape
pillow; memory foam|down|cooling; Standard|King; 25-89; with a removable, washable cover|for back and side sleepers|with medium-firm support`,
  },
  {
    name: "Clothing",
    code: "CLO",
    brands: "Northloom|Harbor & Pine|Evermoor|Threadwell|Calder Bay|Junifer|Westmarch|Fieldnote",
    promise:
      "True to size.|Available in (four|five|six) colors.|Free exchanges within (30|60) days.",
    kinds: `
T-shirt; organic cotton|crew neck|V-neck|pocket; ; 14-35; with a relaxed fit|that keeps its shape in the wash|in a soft, breathable jersey
jeans; slim-fit|straight-leg|relaxed|high-rise; ; 39-119; with a little stretch for comfort|in a classic five-pocket cut|in a deep indigo wash
sweater; merino|cashmere-blend|cable-knit|lambswool; ; 49-149; with ribbed cuffs and hem|that layers well in cold weather|with a soft, warm feel
rain jacket; lightweight|packable|hooded; ; 59-179; with fully taped seams|with zipped hand pockets|that keeps out wind and rain
hoodie; fleece|zip-up|heavyweight; ; 34-85; with a brushed lining|with roomy front pockets|for cool mornings and lazy weekends
socks; merino|cotton|running; 3 Pack|6 Pack; 11-36; with a cushioned heel and toe|that stay up all day|with flat, comfortable seams
shirt; linen|Oxford|flannel|denim; ; 32-89; with a button-down collar|that works tucked or untucked|with a single chest pocket
dress; wrap|linen|midi|jersey; ; 45-139; with side pockets|that goes from day to evening|with an easy, flowing fit
sneakers; canvas|leather|suede|knit; ; 45-129; with a cushioned insole|with a grippy rubber sole|for all-day wear
scarf; wool|cashmere-blend|plaid; ; 19-69; with fringed ends|that is long enough to wrap twice|for cold commutes`,
  },
  {
    name: "Sports & Outdoors",
    code: "SPO",
    brands: "Ridgeway Peak|Trailhart|Summitry|Torvik|Cairnline|Redfern Gear|Altavane|Stonecreek",
    promise:
      "Built for regular use.|Covered by a (one|two)-year warranty.|Free returns within (30|60) days.",
    kinds: `
yoga mat; nonslip|cork|natural rubber; 4 mm|6 mm; 22-85; with a carrying strap|that cushions knees and wrists|that lies flat from the first use
tent; backpacking|dome|pop-up; 2 Person|3 Person|4 Person; 79-349; with a waterproof rainfly|that one person can pitch|with mesh panels for airflow
backpack; hiking|ultralight|waterproof; 20 L|35 L|50 L; 45-189; with padded shoulder straps|with an adjustable hip belt|with side pockets for bottles
water bottle; insulated|stainless steel|wide-mouth; 18 oz|24 oz|32 oz; 14-42; with a leakproof lid|with a sturdy carrying loop|that never holds on to flavors
sleeping bag; down|three-season|mummy; Regular|Long; 59-259; with a snag-free zipper|that packs into its own stuff sack|with an adjustable hood
dumbbell set; neoprene|cast iron|hex; 10 lb|20 lb|40 lb; 22-109; for strength training at home|with a secure, comfortable grip|with clearly marked weights
bike helmet; commuter|road|mountain; ; 35-129; with a dial for a precise fit|with washable padding|with large cooling vents
headlamp; rechargeable|waterproof|LED; 200 Lumen|400 Lumen; 17-59; with a red night mode|with a tilting beam|for trails and campsites
camping chair; folding|reclining|ultralight; ; 25-99; with a cup holder|that sets up in seconds|with its own carrying bag
jump rope; weighted|speed|adjustable; ; 9-29; with smooth ball bearings|with cushioned handles|for warm-ups and interval training`,
  },
  {
    name: "Beauty",
    code: "BEA",
    brands: "Solenne|Petal & Moss|Aurelune|Dewberry Lane|Mirabel|Isla Verde|Calmora|Rosewick",
    promise:
      "Gentle enough for regular use.|Never tested on animals.|Comes in recyclable packaging.",
    kinds: `
face cream; hydrating|overnight|fragrance-free; 30 ml|50 ml; 14-52; that absorbs quickly|for dry and sensitive skin|with ceramides and squalane
shampoo; volumizing|moisturizing|clarifying|coconut; 250 ml|500 ml; 7-26; that leaves hair soft and shiny|made without sulfates|with a light, fresh scent
serum; vitamin C|hyaluronic acid|niacinamide; 30 ml|60 ml; 16-62; for brighter, smoother skin|with a light, silky texture|in a glass dropper bottle
lip balm; beeswax|mint|tinted|vanilla; ; 3-9; that soothes dry lips|with shea butter|for lasting moisture
sunscreen; mineral|water-resistant|daily; SPF 30|SPF 50; 10-29; with broad-spectrum protection|that blends in easily|that never feels greasy
body lotion; shea butter|aloe|oat|almond; 250 ml|400 ml; 8-24; that softens rough skin|in a pump bottle|for all-day moisture
cleanser; foaming|gel|cream; 150 ml|300 ml; 9-28; that removes makeup gently|that rinses clean without drying|for morning and night
hand soap; lemon|lavender|eucalyptus; 300 ml|500 ml; 4-14; with a rich lather|made with essential oils|in a refillable bottle`,
  },
  {
    name: "Grocery",
    code: "GRO",
    brands:
      "Golden Acre|Millbrook Pantry|Sunvale|Harvest Lark|Old Orchard Road|Terra Buona|Meadowgate|Two Rivers",
    promise: "Store in a cool, dry place.|No artificial colors or flavors.|Made in small batches.",
    kinds: `
coffee beans; Colombian|Ethiopian|dark roast|decaf; 12 oz|2 lb; 10-34; with notes of cocoa and caramel|with a smooth, rounded finish|for espresso or filter brewing
tea; green|Earl Grey|chamomile|peppermint; 20 Bags|50 Bags; 3-12; with a clean, delicate flavor|in compostable bags|to enjoy hot or iced
olive oil; extra virgin|organic|cold-pressed; 500 ml|1 L; 8-26; with a peppery finish|for dressings and dipping|from a single harvest
chocolate bar; dark|milk|sea salt|hazelnut; ; 2-7; made with fairly traded cocoa|with a smooth, slow melt|for sharing or keeping
granola; honey almond|maple pecan|berry; 12 oz|24 oz; 4-12; baked in crunchy clusters|made with whole-grain oats|for breakfast or snacking
honey; wildflower|clover|orange blossom; 12 oz|24 oz; 6-18; with a mild, floral sweetness|for tea, toast and baking|in a glass jar
spaghetti; whole wheat|bronze-cut|organic; ; 2-6; that holds sauce well|made from durum wheat|that cooks in ten minutes
hot sauce; chipotle|habanero|jalapeño; 5 oz|10 oz; 4-12; with a slow, lasting heat|for tacos, eggs and wings|made with roasted peppers`,
  },
  {
    name: "Toys & Games",
    code: "TOY",
    brands: "Tumbleberry|Little Otter|Puzzlewood|Brightkin|Jollyfox|Wondernest|Pipkin|Marble Moon",
    promise: "Makes a great gift.|No batteries needed.|Comes in a sturdy storage box.",
    kinds: `
jigsaw puzzle; world map|ocean|city skyline|botanical; 500 Pieces|1,000 Pieces; 12-28; with a full-size poster|with a glare-free finish|for rainy afternoons
building blocks; wooden|magnetic|interlocking; 50 Pieces|100 Pieces; 17-69; for towers, bridges and castles|in bright, mixed colors|that encourage open-ended play
board game; strategy|family|cooperative|trivia; ; 19-55; for two to six players|that plays in under an hour|with rules that are quick to learn
plush toy; bear|rabbit|dinosaur|fox; Small|Large; 11-36; with embroidered eyes|that is machine washable|made for bedtime cuddles
train set; wooden|farmyard|mountain; 30 Pieces|60 Pieces; 25-85; with magnetic carriages|with a bridge and a station|with track for many layouts
chess set; wooden|magnetic|travel; ; 16-79; with a folding board|with felted pieces|for beginners and club players
craft kit; watercolor|origami|clay|beading; ; 12-32; with step-by-step instructions|with supplies for ten projects|for ages eight and up
kite; delta|rainbow|stunt; ; 13-42; that flies in a light breeze|made from ripstop nylon|with line and handles included`,
  },
  {
    name: "Office",
    code: "OFF",
    brands: "Inkwright|Deskhaven|Quill & Ledger|Papermoor|Stanwick|Foliano|Graphwell|Clerkin",
    promise:
      "For the office, home or classroom.|Made for daily use.|Free returns within (30|60) days.",
    kinds: `
notebook; dotted|ruled|hardcover|recycled; A6|A5|A4; 5-24; with thick paper that resists bleeding|that lies flat when open|with a ribbon marker
pens; gel|ballpoint|fineliner; 6 Pack|12 Pack; 5-19; with quick-drying ink|with a comfortable grip|that write smoothly from the first line
desk chair; ergonomic|mesh|high-back; ; 119-449; with adjustable lumbar support|with smooth-rolling casters|with a tilt lock and padded armrests
standing desk; electric|bamboo|dual-motor; 48 in|60 in; 279-699; with a steady steel frame|with four height presets|with a built-in cable tray
desk lamp; LED|dimmable|clamp-on; ; 22-79; with an adjustable arm|with three color temperatures|with a USB charging port
planner; weekly|daily|undated; ; 11-32; with space for goals and notes|with monthly overviews|with an elastic closure
laptop stand; aluminum|folding|adjustable; ; 19-59; that raises the screen to eye level|with nonslip pads|with an open design for cooling
whiteboard; magnetic|glass|frameless; 24 x 18 in|36 x 24 in|48 x 36 in; 22-139; that wipes clean every time|with markers and an eraser|that mounts either way up`,
  },
  {
    name: "Garden & Tools",
    code: "GAR",
    brands: "Ironbark Works|Greenhaft|Thornfield|Anvilor|Rootwell|Hedgerow|Torquist|Barrowby",
    promise:
      "Built to last for many seasons.|Covered by a (two|three|five)-year warranty.|Needs very little upkeep.",
    kinds: `
drill; cordless|brushless|compact; 12 V|18 V; 49-179; with two speeds and a work light|with a keyless chuck|with a battery and a charger
garden hose; expandable|rubber|heavy-duty; 25 ft|50 ft|100 ft; 18-75; with solid brass fittings|that resists kinks|with an adjustable spray nozzle
pruning shears; bypass|ratchet|carbon steel; ; 13-45; for clean cuts on stems and branches|with a safety lock|with cushioned handles
planter; terracotta|glazed|self-watering; 8 in|12 in|16 in; 12-65; for herbs, flowers and houseplants|for patios and balconies|with a matching saucer
screwdriver set; magnetic|precision|insulated; 6 Piece|12 Piece; 12-42; with hardened steel tips|in a compact case|with nonslip grips
watering can; galvanized|long-spout|copper; 1 gal|2 gal; 14-52; with a removable rose|that pours without dripping|with a well-balanced handle
toolbox; steel|portable|cantilever; 16 in|20 in; 19-69; with a lift-out tray|with strong metal latches|with room for a padlock
bird feeder; cedar|hanging|squirrel-proof; ; 15-55; that is easy to refill|that keeps seed dry|for finches and other small birds`,
  },
];
