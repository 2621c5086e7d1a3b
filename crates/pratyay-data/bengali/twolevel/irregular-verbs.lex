; Verbs with more than one stem, and forms that no rule gives. Model-labelled.

; For stems that have swallowed a suffix
\lf 0 \lx IS_PERFECT     \alt TENSE  \fea verb perfective _compound  \gl +PERF
\lf 0 \lx IS_PROGRESSIVE \alt TENSE  \fea verb progressive _compound \gl +PROG
\lf 0 \lx IS_PAST        \alt PERSON \fea verb finite indicative past _past _compound \gl +PAST
\lf 0 \lx IS_FUTURE      \alt PERSON \fea verb finite indicative future _future _simple \gl +FUT

; The plain stem is last, so that গেল is listed before the literary যাইল.
\lf গÆ    \lx IRREGULAR \alt Open   \fea _l       \gl যাওয়া
\lf গি    \lx IRREGULAR \alt Open   \fea _perfect \gl যাওয়া
\lf যা    \lx IRREGULAR \alt Open   \fea _plain   \gl যাওয়া
\lf গÆছ   \lx IRREGULAR \alt IS_PERFECT \gl যাওয়া

\lf এ     \lx IRREGULAR \alt Open   \fea _l \gl আসা
\lf এসো   \lx IRREGULAR \alt #      \fea verb finite imperative present second familiar \gl আসা
\lf এস    \lx IRREGULAR \alt #      \fea verb finite imperative present second familiar \gl আসা
\lf আয়    \lx IRREGULAR \alt #      \fea verb finite imperative present second intimate \gl আসা
\lf আস    \lx IRREGULAR \alt Closed \gl আসা

; "To be there" has only a present and a past, and no verbal noun: আছা is its name in dictionaries.
\lf আছ    \lx IRREGULAR \alt PERSON \fea verb finite indicative present _present _compound \gl আছা
\lf ছিল   \lx IRREGULAR \alt IS_PAST \gl আছা
\lf ছিলনা \lx IRREGULAR \alt #      \fea verb finite indicative past third negative        \gl আছা
\lf নেই   \lx IRREGULAR \alt #      \fea verb finite indicative present negative           \gl আছা
\lf নাই   \lx IRREGULAR \alt #      \fea verb finite indicative present negative           \gl আছা

; নই, নয়, নন
\lf নঅ    \lx IRREGULAR \alt NOT_BE \fea verb finite indicative present negative \gl হওয়া
\lf ^ি    \lx NOT_BE \alt # \fea first           \gl +NEG.1
\lf +ে    \lx NOT_BE \alt # \fea third           \gl +NEG.3
\lf +েন   \lx NOT_BE \alt # \fea third polite    \gl +NEG.3POL
\lf +েন   \lx NOT_BE \alt # \fea second polite   \gl +NEG.2POL
\lf +ো    \lx NOT_BE \alt # \fea second familiar \gl +NEG.2
\lf ^িস   \lx NOT_BE \alt # \fea second intimate \gl +NEG.2INT

; Variants
\lf যেয়ে  \lx VARIANT \alt Clitic      \fea verb conjunctive \gl যাওয়া
\lf দেয়া  \lx VARIANT \alt VERBAL_CASE \fea verb verbal-noun \gl দেওয়া
\lf নেয়া  \lx VARIANT \alt VERBAL_CASE \fea verb verbal-noun \gl নেওয়া
\lf দেই   \lx VARIANT \alt Negatable   \fea verb finite indicative present first _present \gl দেওয়া
\lf নেই   \lx VARIANT \alt Negatable   \fea verb finite indicative present first _present \gl নেওয়া
\lf দিবো  \lx VARIANT \alt #           \fea verb finite indicative future first \gl দেওয়া
\lf নিবো  \lx VARIANT \alt #           \fea verb finite indicative future first \gl নেওয়া
\lf চাচ্ছ  \lx VARIANT \alt IS_PROGRESSIVE \gl চাওয়া
\lf গাচ্ছ  \lx VARIANT \alt IS_PROGRESSIVE \gl গাওয়া
\lf হোস   \lx VARIANT \alt Negatable   \fea verb finite indicative present second intimate _present \gl হওয়া
\lf হউক   \lx VARIANT \alt #           \fea verb finite imperative present third \gl হওয়া
\lf হোয়ো  \lx VARIANT \alt #           \fea verb finite imperative future second familiar \gl হওয়া
\lf কোরো  \lx VARIANT \alt #           \fea verb finite imperative future second familiar \gl করা
\lf বোলো  \lx VARIANT \alt #           \fea verb finite imperative future second familiar \gl বলা
\lf বোসো  \lx VARIANT \alt #           \fea verb finite imperative second familiar \gl বসা
\lf বোস   \lx VARIANT \alt #           \fea verb finite imperative present second intimate \gl বসা
\lf চাব   \lx VARIANT \alt IS_FUTURE \gl চাওয়া
\lf গাব   \lx VARIANT \alt IS_FUTURE \gl গাওয়া
