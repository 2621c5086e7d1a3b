/** Loads the analyzer, with the Hindi bundle unless another is given. */
export function load(options?: LoadOptions): Promise<Analyzer>;

export interface LoadOptions {
  /** A bundle from `pratyay compile`. */
  bundle?: Uint8Array | ArrayBuffer;
  /** The meanings that belong to that bundle. */
  meanings?: Uint8Array | ArrayBuffer;
  /** A user lexicon in its text format. */
  lexicon?: string;
}

export interface Analyzer {
  /** The sentences of a text. `locale` is the language of reasons and names. */
  analyze(text: string, options?: { locale?: "en" | "hi" }): { sentences: Sentence[] };
  /** Just the root of each word, chosen in context. Far faster than `analyze`. */
  roots(text: string): string[];
  /** One word out of context. */
  lookup(word: string): Word;
  /** The forms with features such as "plural oblique" or "V;3;SG;FUT;FEM", the standard one first. */
  generate(root: string, features: string): string[];
  /** Learns unknown words. With `keep`, this analyzer knows them from now on. */
  learn(text: string, options?: { method?: "guided" | "classic"; keep?: boolean }): Learning;
  /** Coverage before and after learning, from text to text. */
  coverage(texts: string | (string | { name: string; text: string })[]): Report;
  /** The user lexicon in its text format, for `load`, the page or the command. */
  lexicon(): string;
}

/** Later releases may add values to this and the other unions. */
export type Category =
  | "noun" | "name" | "pronoun" | "determiner" | "adjective" | "numeral" | "verb" | "auxiliary" | "adverb"
  | "postposition" | "conjunction" | "subordinator" | "particle" | "interjection" | "punctuation" | "symbol" | "other";
export type Source = "lexicon" | "user" | "derived" | "learned" | "guess";

export interface Features {
  category?: Category;
  pronounType?: "personal" | "demonstrative" | "interrogative" | "relative" | "indefinite" | "reflexive";
  numeralType?: "cardinal" | "ordinal";
  tense?: "present" | "past" | "future";
  mood?: "indicative" | "imperative" | "subjunctive" | "conditional" | "presumptive";
  aspect?: "imperfective" | "perfective" | "habitual" | "progressive" | "perfect" | "prospective";
  phase?: "completive" | "frequentative" | "inceptive" | "durative" | "stative" | "gradual";
  modality?: "abilitive" | "deontic" | "permissive" | "desiderative";
  voice?: "active" | "passive";
  verbForm?: "finite" | "infinitive" | "participle" | "conjunctive" | "stem" | "agentive" | "verbal-noun";
  person?: "first" | "second" | "third";
  gender?: "masculine" | "feminine" | "neuter";
  number?: "singular" | "plural";
  case?: "direct" | "oblique" | "vocative" | "dative" | "ergative" | "genitive" | "locative" | "instrumental";
  politeness?: "intimate" | "familiar" | "polite";
  owner?: "one-owner" | "several-owners";
  /** Such as "emphatic", "negative" or "possessive". */
  marks?: string[];
}

/** `start` and `end` count UTF-16 code units, so `text.slice(start, end)` gives the span. */
export interface Span {
  text: string;
  start: number;
  end: number;
}

export interface Sentence extends Span {
  tokens: Token[];
  units: Unit[];
}

export interface Token extends Span {
  kind: "word" | "damaged" | "number" | "foreign" | "link" | "punctuation" | "symbol";
  root: string | null;
  features: Features;
  source: Source | null;
  /** The compact tag, such as "N_MS_O". */
  tag: string;
  /** `main` is the index of the main verb among the sentence's tokens. */
  group: { main: number; role: "main" | "vector" | "passive" | "modal" | "aspect" | "tense" } | null;
  reasons: string[];
  /** The chosen reading first. */
  readings: Reading[];
  /** What a damaged word probably was. */
  repair: string | null;
}

export interface Unit {
  kind: "verbGroup" | "conjunctVerb" | "compoundPostposition" | "doubled" | "echo" | "pair";
  /** Indexes among the sentence's tokens. */
  tokens: number[];
  features: Features;
  name: string;
}

export interface Reading {
  root: string;
  features: Features;
  source: Source;
  paradigm: string;
  base: string;
  suffix: string;
}

export interface Morpheme {
  text: string;
  citation: string;
  kind: "stem" | "inflection" | "clitic" | "root" | "prefix" | "suffix";
  features: Features;
}

export interface Heading {
  word: string;
  features: Features;
}

export interface Word {
  word: string;
  spoken: string;
  readings: (Reading & { meaning: string | null; replacement: string | null; morphemes: Morpheme[]; formation: Morpheme[] })[];
  tables: { heading: Heading; columns: Heading[]; rows: { heading: Heading; forms: string[] }[] }[];
  family: { root: string; category: Category; base: string | null; affix: Morpheme | null }[];
}

export interface Row {
  word: string;
  count: number;
  base: string;
  suffix: string;
  root: string;
  paradigm: string | null;
  gender: "Masc" | "Fem" | "Neut" | null;
  features: Features;
  confidence: number | null;
}

export interface Proposal {
  root: string;
  paradigm: string;
  features: Features;
  confidence: number;
  forms: [form: string, count: number][];
  evidence: (
    | { kind: "forms"; count: number }
    | { kind: "suffixes"; bases: number }
    | { kind: "context"; clue: string; count: number }
    | { kind: "ending"; percent: number }
  )[];
}

export interface Learning {
  known: Row[];
  decomposed: Row[];
  bases: { base: string; count: number; suffixes: string[] }[];
  suffixes: { suffix: string; count: number }[];
  undecomposed: string[];
  classes: { suffixes: string[]; bases: string[] }[];
  proposals: Proposal[];
  names: string[];
  misspellings: { word: string; meant: string }[];
  steps: { round: number; phase: "bases" | "suffixes"; splits: [base: string, suffix: string][] }[];
}

export type Counts = Record<"total" | "lexicon" | "user" | "derived" | "learned" | "unknown", number>;

export interface ReportRow {
  name: string;
  coverage: {
    distinct: Counts;
    running: Counts;
    punctuation: number;
    numbers: number;
    foreign: number;
    other: number;
    frequentUnknown: [word: string, count: number][];
  };
  rootsLearned: number;
  /** The words that the classic learner splits. This is not coverage. */
  classic: { distinct: number; running: number };
}

export interface Report {
  texts: ReportRow[];
  total: ReportRow;
  classicPrecision: number;
  guidedPrecision: number;
}
