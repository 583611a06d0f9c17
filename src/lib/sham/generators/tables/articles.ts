// What articles are made of, in the notation of `built-ins/grammar.ts`. Each paragraph makes one point.

export interface Topic {
  readonly subject: string;
  readonly people: string;
  /** A line is `problem; advice; result`. */
  readonly points: string;
}

export const OPENING = `
  There is no shortage of advice about {subject}, but (little of it survives a busy week|most of it comes down to a few habits).
  Ask (ten|a dozen|a few) {people} about {subject} and you will hear (the same lessons again and again|some surprisingly similar stories).
  After (a year|three years|five years|a decade) of {subject}, I have (changed my mind about a few things|learned what matters and what does not).
  From the outside, {subject} (looks|can seem) (simple|effortless), but the details (make all the difference|take time to learn).`;

export const CLOSING = `
  None of this is complicated, but it does take (practice|patience|a little discipline).
  (Start with one change|Pick one idea|Try it for a month) and (see what happens|build from there).
  In the end, {subject} rewards (consistency more than talent|those who keep things simple|steady, patient effort).`;

/** Ways to bring in each part of a point. Neighbouring paragraphs use different ones. */
export const FRAMES = [
  [
    "A (common|familiar) problem is that {problem}.",
    "Many {people} (find|discover) that {problem}.",
    "(Too often|All too often), {problem}.",
    "(Sooner or later, you notice|It is easy to forget) that {problem}.",
    "(In my experience|More often than not), {problem}.",
  ],
  [
    "The (simplest|best) (fix|remedy) is to {advice}.",
    "It (helps|pays) to {advice}.",
    "(Experienced|Seasoned) {people} {advice}.",
    "(A better|A more reliable) approach is to {advice}.",
    "(To avoid this|To get around that), {advice}.",
  ],
  [
    "(That way|As a result), {result}.",
    "(Before long|Within a few weeks), {result}.",
    "(Do this consistently|Make it a habit), and {result}.",
    "It takes (some|a little) effort at first, but {result}.",
    "The (payoff|reward) is that {result}.",
  ],
];

export const TOPICS: readonly Topic[] = [
  {
    subject: "remote work",
    people: "remote workers",
    points: `
the working day has no clear end; pick a finishing time and close the laptop when it comes; evenings start to feel like evenings again
decisions get lost in long chat threads; write each decision down in one shared place; colleagues in other time zones can catch up on their own
calendars fill up with calls that could have been messages; keep two mornings a week free of meetings; there is room for work that needs real concentration
new colleagues hesitate to ask small questions; give every newcomer a regular partner to talk to; people settle in much faster
a kitchen chair is a poor place to spend eight hours; set up a proper desk and take short walks between tasks; the afternoon slump becomes far less of a problem`,
  },
  {
    subject: "home baking",
    people: "bakers",
    points: `
a cup of flour can vary a great deal in weight; weigh every ingredient on a digital scale; a recipe turns out the same way each time
ovens run hotter or cooler than the dial suggests; keep a thermometer on the middle shelf; cakes stop browning before they are done inside
dough rises slowly in a cold kitchen; watch the dough instead of the clock; loaves come out lighter and more even
pastry turns tough when the butter gets warm; chill the dough before and after rolling it; the crust bakes into crisp, flaky layers
a missing ingredient only comes to light halfway through; read the whole recipe and lay everything out first; the whole process feels much calmer`,
  },
  {
    subject: "distance running",
    people: "runners",
    points: `
easy runs drift into hard ones; keep to a pace that allows a conversation; there is energy left for the sessions that count
enthusiasm builds faster than the legs can adapt; add distance gradually and ease off every fourth week; small aches are less likely to turn into injuries
motivation fades on dark mornings; arrange to meet a friend or join a local club; getting out of the door stops being a debate
the first mile of a race goes by much too fast; start slower than feels natural; the final stretch becomes something to enjoy
worn shoes lose their cushioning long before they look old; note the mileage of each pair; long runs feel noticeably more comfortable`,
  },
  {
    subject: "budgeting",
    people: "savers",
    points: `
small subscriptions add up without anyone noticing; go through a bank statement line by line each quarter; money stops leaking into things that nobody uses
there is nothing left to save at the end of the month; move a fixed amount into savings on payday; the balance grows without any further thought
annual bills arrive as a surprise; divide them by twelve and set that much aside each month; an insurance renewal is just another ordinary day
a strict plan collapses after one bad week; leave some room for treats; the plan becomes one that a real person can follow
online shops make it very easy to buy on impulse; wait two days before any unplanned purchase; far fewer parcels end in regret`,
  },
  {
    subject: "vegetable gardening",
    people: "gardeners",
    points: `
a light daily sprinkle never reaches the roots; water deeply once or twice a week; plants cope much better with dry spells
the whole crop of lettuce is ready in the same week; sow a short row every two weeks; the harvest is spread across the season
bare soil fills with weeds in no time; cover the beds with a thick layer of mulch; there is far less weeding to do
seedlings get planted too close together; follow the spacing on the packet; each plant gets the light and air that it needs
last year's lessons are forgotten by spring; keep a simple notebook of dates and varieties; planning the next season gets much easier`,
  },
  {
    subject: "software development",
    people: "developers",
    points: `
large changes sit in review for days; split the work into pieces that can be read in ten minutes; feedback arrives while it is still useful
the same bug comes back a few months after it was fixed; write a failing test before touching the code; old mistakes stay fixed
releases are stressful because they are rare; automate the steps and ship small updates often; a release becomes a routine event
nobody remembers why a design was chosen; record the reasons in a short note beside the code; new team members can change things with confidence
time goes into speeding up code that was never slow; measure first and fix the largest cost; the effort goes where users will notice it`,
  },
  {
    subject: "travel photography",
    people: "photographers",
    points: `
midday sun makes everything look flat; go out in the first and last hours of daylight; colors look richer without any editing
a heavy bag gets left at the hotel; carry one camera and one lens; fewer good moments slip by
famous views all end up looking alike; walk a few streets away from the crowds; the pictures begin to tell a more personal story
a busy background pulls the eye away from the subject; check the edges of the frame before pressing the shutter; compositions become cleaner and stronger
thousands of pictures pile up unsorted; choose ten favorites at the end of each day; the best shots actually get printed and shared`,
  },
  {
    subject: "language learning",
    people: "learners",
    points: `
one long session a week is mostly forgotten by the next; practice for fifteen minutes every day; new words begin to stick
the fear of mistakes gets in the way of speaking; find a patient conversation partner early on; sentences come more easily
native speakers seem to talk impossibly fast; listen to the same short recording several times; familiar phrases start to stand out
words from a list are hard to use in conversation; learn whole phrases in context; the grammar starts to feel natural
textbooks get dull after the first few chapters; read and watch things that are interesting in their own right; study stops feeling like a chore`,
  },
];
