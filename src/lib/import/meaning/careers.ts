// Made-up entries for the sections of a CV. All are of one trade, so that any of them go together.

export interface Section {
  /** For one entry. */
  readonly name: string;
  /** What the section is called. */
  readonly words: RegExp;
  /** Each part of an entry, and the keys that may hold it, best first. */
  readonly parts: Readonly<Record<string, string>>;
  /** A line has the parts between semicolons. One with `|` is a list. */
  readonly entries: string;
}

const TEXT = "summary|description|detail";
const HIGHLIGHTS = "highlight|achievement|accomplishment|responsibility|bullet|duty";
const KEYWORDS = "keyword|technology|tool|stack|tag|item";

/** The person's own few lines, at the top of the CV or in a section. */
export const PROFILE: Section = {
  name: "profile",
  words: /^(?:basic|profile|personal|personal info\w*|about|header)$/,
  parts: {
    headline: "label|headline|title|job title|profession",
    summary: "summary|about|bio|objective",
  },
  entries: `
Software Engineer; Engineer who likes small releases, clear code and measuring before optimizing. Most at home between the database and the API.
Full-Stack Developer; Builds web products from first sketch to production, and enjoys working closely with designers and customers.
Backend Developer; Designs services that stay fast as they grow. Has led two large migrations without downtime.
Technical Lead; Hands-on lead who helps small teams ship reliably, and still writes code every week.
Platform Engineer; Makes other developers faster with good tooling, dependable infrastructure and plain documentation.`,
};

/** One person's accounts, in a CV or anywhere else. */
export const ACCOUNTS: Section = {
  name: "account",
  words: /\b(?:profile|social|link|account)$/,
  parts: { network: "network", username: "username|user name|handle" },
  entries: `
GitHub; quietcompiler
LinkedIn; builds-and-ships
Mastodon; offbyone
GitLab; greenpipeline
YouTube; weekendcoder`,
};

export const SECTIONS: readonly Section[] = [
  PROFILE,
  {
    name: "job",
    words: /\b(?:work|experience|employment|job|position|career)(?: history)?$/,
    parts: {
      title: "position|title|job title|role",
      summary: TEXT,
      highlights: HIGHLIGHTS,
      employer: "description",
    },
    entries: `
Backend Developer; Built and ran the services behind checkout and billing.; Cut the slowest API responses from 900 ms to 200 ms|Moved billing to a new provider without downtime; Online marketplace for used furniture
Frontend Developer; Owned the customer dashboard and its component library.; Halved the time to load the first page|Brought every form up to accessibility standards; Scheduling software for clinics
Software Engineer; Worked across the stack in a product team of six.; Shipped the most requested feature of the year|Raised test coverage from 40% to 85%; Accounting tools for small businesses
Data Engineer; Maintained the pipelines that feed reporting and forecasts.; Replaced nightly exports with streaming updates|Reduced warehouse costs by a third; Regional grocery delivery service
Site Reliability Engineer; Kept the production platform available and easy to deploy to.; Brought deployments from monthly to daily|Set up on-call rotations and incident reviews; Video platform for online courses
Full-Stack Developer; Took the booking product from prototype to paying customers.; Launched the public API and its documentation|Mentored two junior developers; Travel booking startup`,
  },
  {
    name: "cause",
    words: /\bvolunteer/,
    parts: { title: "position|title|role", summary: TEXT, highlights: HIGHLIGHTS },
    entries: `
Mentor; Met weekly with people changing careers into software.; Helped five mentees find their first job|Wrote a guide to technical interviews
Instructor; Taught an evening course in programming for beginners.; Designed a ten-week curriculum|Taught more than 60 students
Webmaster; Looked after the website and the online donations.; Rebuilt the site for phones|Doubled online donations
Event Organizer; Ran a monthly meetup for local developers.; Grew attendance from 15 to 80|Found sponsors for two years of events
Help Desk Volunteer; Helped older neighbors with their phones and computers.; Held a drop-in session every Saturday|Trained four new volunteers`,
  },
  {
    name: "studies",
    words: /\b(?:education|school|study|degree)$/,
    parts: {
      school: "institution|school|university|college|name",
      subject: "area|major|field|field of study|subject",
      courses: "course|coursework|module",
      grade: "score|gpa|grade",
      degree: "degree|qualification",
    },
    entries: `
Lakemont University; Computer Science; Algorithms|Operating Systems|Databases; 3.7; BSc
Northvale Institute of Technology; Software Engineering; Software Architecture|Testing and Verification; 3.5; MSc
Eastbrook College; Mathematics; Linear Algebra|Probability|Numerical Methods; 3.8; BA
University of Westhaven; Information Systems; Data Modeling|Project Management; 3.4; BSc
Pinecrest State University; Electrical Engineering; Digital Circuits|Signals and Systems; 3.6; BEng`,
  },
  {
    name: "award",
    words: /\b(?:award|honou?r)$/,
    parts: { title: "title|name", from: "awarder|issuer|organization", summary: TEXT },
    entries: `
Hackathon Winner; Open Data Weekend; First of 40 teams, with a live map of bus delays.
Engineer of the Year; Lakemont Tech Council; For leading a migration that customers never noticed.
Best Talk; Northvale Developer Days; Chosen by the audience, for a talk on debugging.
Community Award; Eastbrook Code Club; For three years of teaching beginners.
Innovation Prize; Westhaven Startup Forum; For a tool that halved the time to answer support requests.`,
  },
  {
    name: "certificate",
    words: /\bcertificat(?:e|ion)$/,
    parts: { title: "name|title", from: "issuer|authority|organization" },
    entries: `
Certified Cloud Architect; Cloud Skills Institute
Professional Database Administrator; Data Practice Board
Secure Coding Practitioner; Software Safety Council
Agile Team Facilitator; Lean Delivery Academy
Web Accessibility Specialist; Inclusive Web Society`,
  },
  {
    name: "paper",
    words: /\b(?:publication|paper|talk)$/,
    parts: { title: "name|title", publisher: "publisher|journal|venue", summary: TEXT },
    entries: `
Changing a Schema Without Downtime; Database Practice Quarterly; A step-by-step method, tried on a table of a billion rows.
What Flaky Tests Cost; Journal of Software Delivery; A study of one year of builds in a team of 50.
Caching for Small Teams; Web Engineering Notes; When a cache helps, and how to tell that it is stale.
Reading an Incident Timeline; Reliability Review; Patterns that recur in 30 outage reports.
Forms That Everyone Can Fill In; Interface Monthly; Findings from usability tests with screen readers.`,
  },
  {
    name: "skill",
    words: /\b(?:skill|competency|expertise)$/,
    parts: { name: "name|title|category|area", keywords: `${KEYWORDS}|skill` },
    entries: `
Frontend Development; TypeScript|React|CSS
Backend Development; Go|Node.js|REST APIs
Databases; PostgreSQL|Redis|Query tuning
Cloud Infrastructure; Docker|Kubernetes|Terraform
Data Analysis; Python|SQL|Statistics
Testing; Unit tests|Load tests|Continuous integration
Leadership; Mentoring|Hiring|Planning
Security; Threat modeling|OAuth|Code review`,
  },
  {
    name: "interest",
    words: /\b(?:interest|hobby)$/,
    parts: { name: "name|title", keywords: KEYWORDS },
    entries: `
Outdoors; Hiking|Camping
Music; Piano|Jazz
Cooking; Sourdough|Thai food
Photography; Landscapes|Film cameras
Games; Chess|Crosswords
Cycling; Touring|Bike repair`,
  },
  {
    name: "referee",
    words: /\b(?:reference|recommendation|testimonial)$/,
    parts: { text: "reference|recommendation|text|quote|comment" },
    entries: `
One of the most dependable engineers I have worked with. I would hire them again without hesitation.
They turn vague requests into working software, and explain every trade-off clearly.
A generous colleague whose code reviews made our whole team better.
Calm during incidents and thorough afterwards. Any team would be lucky to have them.
They delivered our hardest project on time, and left it well documented.`,
  },
  {
    name: "project",
    words: /\b(?:project|portfolio)$/,
    parts: {
      name: "name|title",
      summary: TEXT,
      highlights: HIGHLIGHTS,
      keywords: KEYWORDS,
      client: "entity|client",
    },
    entries: `
Trail Notes; An offline map and journal for hikers.; Reached 10,000 downloads|Works for a week without a signal; TypeScript|SQLite; Pinecrest Hiking Club
Shelf Life; A stock tracker for food banks.; Used at twelve sites|Cut waste by a fifth; Python|PostgreSQL; Eastbrook Food Network
Next Bus; Live arrival times from open transit data.; Serves 3,000 riders a day|Featured in the local paper; Go|Redis; Lakemont Transit
Plain Invoice; Open-source invoicing for freelancers.; Has 40 contributors|Translated into nine languages; React|Node.js; Westhaven Freelancers Guild
Room Finder; Shows students which study rooms are free.; Built in one weekend|Adopted by the library; Kotlin|GraphQL; Northvale Student Union`,
  },
];
