; The main lexicon file of Bengali. Model-labelled: written by a language model from its knowledge
; of Bengali. The symbols + ^ % - Æ A O H are explained in bengali.rules.
;
; The first gloss on a word's path is its dictionary root; an entry without \gl is its own gloss.
; A path gathers one category and any features. Standard spellings stand before their variants.

FEATURES
  noun name pronoun determiner adjective numeral verb adverb postposition conjunction
  subordinator particle interjection
  singular plural
  direct dative genitive locative
  first second third
  present past future
  perfective progressive habitual
  indicative imperative conditional
  finite infinitive participle conjunctive verbal-noun
  intimate familiar polite
  definite emphatic inclusive negative
  personal demonstrative interrogative relative indefinite reflexive
  cardinal ordinal

; Features that start with _ only steer the path. The entries of a word must share a value of each
; line; an entry that names several values accepts any of them.
AGREE _closed _raising _open _long        ; the verb's class: রাখ, লেখ, খা, জানা
AGREE _plain _l _perfect                  ; the stem of an irregular verb: যা, গে, গি
AGREE _simple _compound                   ; without or with an aspect suffix
AGREE _present _past _habitual _future    ; the set of person endings
AGREE _colloquial _literary               ; চলিত or সাধু
AGREE _bare _classified                   ; a noun without or with a classifier

ALTERNATION Word         CLOSED PRONOUN NUMERAL IRREGULAR VERB VARIANT NOUN ADJECTIVE ADVERB NAME
ALTERNATION Clitic       END CLITIC
ALTERNATION Stem         ASPECT IMPERATIVE NONFINITE VERBAL_NOUN LITERARY
ALTERNATION Negatable    END NEGATIVE
ALTERNATION Finite       END NEGATIVE CLITIC
ALTERNATION Case         DIRECT OBLIQUE
ALTERNATION Thing        SINGULAR CLASSIFIER THING_PLURAL
ALTERNATION Being        SINGULAR BEING_PLURAL CLASSIFIER
ALTERNATION Cardinal     CARDINAL COUNTER

FIELDCODE lf  U
FIELDCODE lx  L
FIELDCODE alt A
FIELDCODE fea F
FIELDCODE gl  G

\lf 0   \lx INITIAL \alt Word
\lf 0   \lx END     \alt #
\lf +ই  \lx CLITIC  \alt # \fea emphatic _colloquial  \gl +EMPH
\lf +ও  \lx CLITIC  \alt # \fea inclusive _colloquial \gl +ALSO

INCLUDE verb-endings.lex
INCLUDE noun-endings.lex
INCLUDE pronouns.lex
INCLUDE closed.lex
INCLUDE numerals.lex
INCLUDE irregular-verbs.lex
INCLUDE verbs.lex
INCLUDE nouns.lex
INCLUDE adjectives.lex
INCLUDE adverbs.lex
INCLUDE names.lex

END
