// The grammars of short texts, in the notation of `built-ins/grammar.ts`.

export const PROSE = {
  title: `
    (A beginner's|A practical|A short|The complete|A no-nonsense|A field) guide to {subject}
    {few} (things|lessons) (I learned about|nobody tells you about|we wish we had known about) {subject}
    {few} (common|costly|avoidable|surprising) (mistakes in|myths about) {subject}
    {few} (simple|practical|quick|proven) (tips for|ideas for|rules of) {subject}
    What {period} of {subject} taught (me|us)(| about (patience|planning|habits))
    (Lessons from|Notes from|Looking back on|What changed after) {period} of {subject}
    (How to get started with|How to get better at|How to make time for|Where to begin with) {subject}(| this year| from scratch)
    Why {subject} is (harder|easier|simpler|more useful|more rewarding) than (it looks|you think)
    The (hidden costs|real benefits|quiet appeal|basics|future|state|ups and downs|art) of {subject}
    (Rethinking|Making sense of|Getting serious about|A fresh look at|The case for|In praise of|Questions to ask about) {subject}
    (Is|When is) {subject} (really |still |)worth the (effort|time|trouble)?
    Why (we|I) (changed course on|came back to|started over with|finally tried) {subject}`,
  subject: `
    remote work|time management|public speaking|project planning|team building|customer research|technical writing|mentoring
    code review|automated testing|pair programming|data visualization|web design|cloud migration|product management
    home baking|meal planning|slow cooking|coffee brewing|vegetable gardening|composting|beekeeping|woodworking
    distance running|strength training|bike commuting|open-water swimming|winter hiking|solo travel|train travel
    budgeting|long-term investing|freelancing|email marketing|selling online|running a small business
    street photography|language learning|journaling|podcasting|sketching|home recording|volunteering|home renovation`,
  few: "Three|Five|Six|Seven|Eight|Ten|12",
  period: "a month|six months|a year|two years|five years|a decade",

  comment: `
    {thanks} {praise}(| {plan})
    {thanks} {question}
    {praise} {question}
    {agreement} {experience}
    {praise} {experience}
    {doubt} {question}
    {thanks} {suggestion}
    {agreement} {suggestion}
    {experience} {plan}`,
  thanks: `Thanks for (sharing this|writing this up|the update|the clear explanation|putting this together|the quick reply)(.|!)|(Great|Nice|Really helpful) (write-up|summary|work|overview)(.|!)`,
  praise: `
    The (part|section|point) about (costs|timing|planning|testing|trade-offs|next steps) (was especially useful|cleared things up for me|is spot on).
    This is (exactly what I was looking for|the clearest explanation I have seen|much easier to follow than the last version).
    The (examples|screenshots|numbers|diagrams) (really help|make it easy to follow|are a nice touch).`,
  agreement: `(I agree with|I like|I can get behind) (most of this|this approach|the general idea|the main point).|(Good point|Makes sense to me|Sounds right to me|Well said).`,
  doubt: `I'm not (sure|convinced) (this would work for everyone|the numbers add up|it is quite that simple|this holds in the long run).|(Interesting idea|Fair point), but (it seems like a lot of work|the timing worries me|I see it a little differently).`,
  question: `
    (Could you|Can you|Would you be able to) (share|add|post) (an example|a link to the source|a few more details|the full results)?
    (Do you know|Any idea|Can you say) (how long it took|what it cost in the end|whether this has changed since|how it compares with the alternatives)?
    (Has anyone|Have you) tried this (with a larger team|on a smaller budget|over a longer period|more recently)?`,
  experience: `(We|I) (tried something similar|ran into the same problem|made the same change) (last year|last month|a while ago|in the spring), and (it took longer than expected|we learned a lot from it|it worked out well in the end|starting small made all the difference).`,
  suggestion: `(It might be worth adding|I would love to see|Maybe add|It would help to have) (a short summary|a checklist|a worked example|a rough timeline|a note on costs) (at the top|at the end|for newcomers|in the next version).`,
  plan: `(I'll|I'm going to) (share this with my team|take a closer look|read it again|pass this along) (tomorrow|this week|on Monday|later today).`,

  task: `
    (Draft|Review|Update|Proofread|Finalize|Get feedback on|Send out) the {document}(|{deadline}|{deadline})
    ((Draft|Update) the {document} for|(Review|Share|Discuss) the {document} with) the {team} team
    (Fix|Investigate|Reproduce|Write a test for) the {fault} (on the {screen} page|in the {screen} flow)
    (Redesign|Simplify|Translate|Speed up|Add analytics to|Check the accessibility of) the {screen} page(|{deadline})
    (Schedule|Prepare slides for|Book a room for|Write the agenda for) the {meeting}( with the {team} team|{deadline})
    (Ask|Remind|Follow up with) the {team} team about the ({document}|{meeting})
    (Order new (laptops|monitors|business cards|office chairs)|Renew the (domain name|software licenses|insurance policy|support contract)|Archive old (tickets|invoices|reports)|Back up the (database|shared drive)|Approve the (travel expenses|timesheets|open invoices)){deadline}`,
  document: `project plan|quarterly report|budget proposal|release notes|onboarding guide|press release|job posting|vendor contract|product roadmap|privacy policy|customer survey|style guide|launch checklist|monthly newsletter|sales forecast|training materials`,
  deadline: `( )(by (Monday|Tuesday|Wednesday|Thursday|Friday)|before the (launch|holidays|audit)|this week|by the end of the (month|quarter))`,
  team: "design|sales|support|marketing|finance|legal|product|engineering|operations|security",
  fault:
    "broken link|layout bug|timeout error|slow query|missing translation|validation error|rounding error|memory leak|duplicate request",
  screen:
    "login|checkout|search|settings|billing|sign-up|profile|password reset|order history|booking",
  meeting:
    "kickoff meeting|weekly check-in|quarterly review|planning session|product demo|retrospective|budget review|training workshop",

  description: `
    (A simple|A flexible|A lightweight|A shared|An easy-to-use|A secure) (tool|app|service|workspace) for {purpose}. {feature}(| {audience})
    Helps {users} (save time on|stay on top of|take the guesswork out of) {purpose}. {feature}
    (Everything you need for|A better approach to|One place for) {purpose}(|, from start to finish|, without the busywork). {feature} {audience}`,
  purpose: `tracking (expenses|orders|inventory|working hours|customer feedback)|planning (events|projects|shifts|marketing campaigns)|managing (bookings|invoices|contracts|support requests|subscriptions)|organizing (documents|research notes|photos|contacts)|sharing (reports|files|meeting notes)`,
  users:
    "small teams|freelancers|growing businesses|nonprofits|busy managers|agencies|remote teams|schools",
  feature: `
    (Includes|Comes with|Offers) (ready-made templates|automatic reminders|a clear dashboard|detailed reports) and (full-text search|daily backups|custom permissions|calendar sync).
    (Works on any device|Takes minutes to set up|Needs no training) and (keeps a full history of changes|exports to common formats|connects to the tools you already use).`,
  audience: `Free (to try for (14|30) days|for up to (three|five|ten) users).|Support is available (around the clock|by chat and email).|New features arrive every (month|quarter).`,

  bio: `
    {profession}. {pastime}
    {profession}. {3-18} years (in the field|on the job) and still learning. {pastime}
    {profession}. {currently}(| {pastime})
    {profession}. (Fond of|Big fan of|Powered by) (good coffee|strong tea|long walks|old maps|live music) and (spicy food|secondhand books|bad puns|early mornings|quiet weekends).`,
  profession: `
    (Software engineer|Web developer|Engineering manager) (working on|focused on) (payments|developer tools|accessibility|mobile apps|search)
    (Product designer|UX researcher|Illustrator) with (an eye for detail|a love of typography|a background in psychology)
    (Data analyst|Data scientist|Project manager|Consultant) in (healthcare|retail|logistics|education|renewable energy)
    (Writer|Editor|Journalist) covering (science|travel|food|business|technology) and (culture|design|the environment)
    (Teacher|Tutor|Lecturer) with a passion for (history|mathematics|languages|music|biology)
    (Accountant|Marketing manager|Recruiter|Operations lead) at a (small startup|family business|nonprofit|growing agency)
    (Nurse|Physical therapist|Pharmacist) at a (community clinic|teaching hospital|rural health center)
    (Photographer|Architect|Chef|Carpenter) (running a small business|with a soft spot for local materials|who likes to keep things simple)`,
  pastime: `
    (Outside work, usually|On weekends, often found|Happiest when|Spends most free time) (hiking|cycling|running|swimming|climbing|gardening|camping) or (baking bread|playing the guitar|reading history|trying new recipes|taking photos).
    (Always happy|Always ready|Get in touch) to talk about {subject}.`,
  currently: `(Currently learning|Slowly learning|Trying to learn) (Spanish|Japanese|Italian|the piano|pottery|chess|to sail).|(Currently writing|Occasionally blogging|Often thinking) about {subject}.`,
};

/** By the number of stars, from one. Each suits any product. */
export const REVIEWS = [
  {
    verdict: `(Very|Extremely|Deeply) disappointed(| with this| with my order).|(Terrible|Awful) (quality|experience|purchase).|A (complete|total) waste of money.`,
    product: `It (arrived damaged|was unusable from the start|is nothing like the description) and (looks cheap|has an awful smell|was badly packed).|The quality is (terrible|far worse than I expected|the worst I have seen at this price).`,
    service: `(Customer service|The seller|Support) (never replied|refused to help|ignored (two|three|four) emails).|Delivery was (two|three|four) weeks late(|, with no apology).`,
    advice: `(Avoid|Do not buy this|Save your money|Never again|I want a refund|I am sending it back).`,
  },
  {
    verdict: `(A bit|Rather|Pretty) disappointing(| overall).|Not (what I hoped for|as good as the reviews suggest|worth the price).|(Below|Short of|Not up to) my expectations.|I (wanted|was hoping) to like (this|it)(| more).`,
    product: `The quality is (poor for the price|worse than it used to be|a clear step down from my usual brand|not what it should be)(|, to be honest|, in my opinion).|It (seems cheaply made|does not match the photos|falls short of the description)(|, which is a shame|, unfortunately).`,
    service: `(Delivery|Shipping) (was slow|took over (two|three) weeks) and the (box|package) was (dented|torn|half open).|(Customer service|The seller) was (slow to reply|not much help|hard to reach).`,
    advice: `I (would not|probably won't) (buy it again|recommend it|order from here again).|There are better options(| out there| for the money).`,
  },
  {
    verdict: `(Okay|Decent|Fine|Acceptable)( for the price| overall|, but nothing special).|Mixed feelings about this (one|purchase).|(About|Fairly|Pretty) average(| overall).`,
    product: `It (does the job|is mostly as described|is fine for occasional use), (but|though) (the quality could be better|I expected a little more|it is a bit overpriced).|The quality is (average|reasonable|adequate)(| for this price range|, no more and no less).`,
    service: `(Delivery|Shipping) (took about a week|was a day or two late|was neither fast nor slow).|The packaging was (basic|plain|a little worn), but (nothing was damaged|it did its job).`,
    advice: `I (might|may) (try another brand|shop around) next time.|(Worth a look|A fair choice) if it is on sale.`,
  },
  {
    verdict: `(Very|Really|Pretty) (good|nice)(| overall| for the price).|(Happy|Pleased) with (this purchase|my order).|A solid (choice|buy).`,
    product: `The quality is (good|better than I expected|very good for the money)(|, and it matches the description).|It (does just what it should|is as described|has been good so far), (with only minor niggles|though it is a little pricey|even if it is not quite perfect).`,
    service: `It (arrived|came) (on time|in (three|four|five) days|a day early) (and was well packed|in good condition).|(Ordering|Checkout) was (easy|simple) and delivery was (quick|prompt).`,
    advice: `I would (buy it again|recommend it|order from here again).|(Good value|Recommended|Nearly perfect).`,
  },
  {
    verdict: `(Absolutely|Simply|Truly) (perfect|excellent|wonderful)(.|!)|I love (it|this)(.|!)|(Best|My favorite) purchase (this year|in a long time)(.|!)`,
    product: `The quality is (outstanding|excellent|superb)(|, far better than I expected|, and it is great value too).|It (exceeded my expectations|is even better than described|is exactly what I wanted)(| in every way|, and my family loves it too).`,
    service: `It (arrived|came) (the next day|in just two days|earlier than promised)(|, beautifully packed|, in perfect condition).|(Customer service|The seller) was (friendly|wonderful|very helpful) and (quick to reply|easy to reach).`,
    advice: `(Highly recommended|Worth every penny|I have already ordered another|I would buy it again in a heartbeat|I could not be happier)(.|!)`,
  },
];

export const REVIEW =
  "{verdict} ({product} {advice}|({product} {service}|{service} {product})( {advice}| {advice}|))";
