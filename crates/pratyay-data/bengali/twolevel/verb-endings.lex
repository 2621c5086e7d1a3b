; A finite verb is root + aspect + tense + person. Model-labelled.

; The classes that roots continue to
\lf 0 \lx Closed  \alt Stem \fea verb _closed
\lf 0 \lx Raising \alt Stem \fea verb _raising
\lf 0 \lx Open    \alt Stem \fea verb _open
\lf 0 \lx Long    \alt Stem \fea verb _long

\lf 0    \lx ASPECT \alt TENSE \fea _simple
\lf ^ছ   \lx ASPECT \alt TENSE \fea progressive _compound _plain  \gl +PROG
\lf %েছ  \lx ASPECT \alt TENSE \fea perfective _compound _perfect \gl +PERF

\lf 0    \lx TENSE \alt PERSON \fea finite indicative present _present _simple _plain
\lf 0    \lx TENSE \alt PERSON \fea finite indicative present _present _compound
\lf ^ল   \lx TENSE \alt PERSON \fea finite indicative past _past _simple _l                  \gl +PAST
\lf +িল  \lx TENSE \alt PERSON \fea finite indicative past _past _compound                   \gl +PAST
\lf ^ত   \lx TENSE \alt PERSON \fea finite indicative past habitual _habitual _simple _plain \gl +HAB
\lf ^ব   \lx TENSE \alt PERSON \fea finite indicative future _future _simple _plain          \gl +FUT

; Three persons have a null ending: করব, করছ and করল. Agreement with the tense tells them apart.
\lf ^ি   \lx PERSON \alt Finite    \fea first _present                                   \gl +1
\lf +াম  \lx PERSON \alt Finite    \fea first _past _habitual                            \gl +1
\lf 0    \lx PERSON \alt Finite    \fea first _future                                    \gl +1
\lf +ো   \lx PERSON \alt Negatable \fea first _future _colloquial                        \gl +1
\lf +ে   \lx PERSON \alt Finite    \fea third _present _future                           \gl +3
\lf 0    \lx PERSON \alt Finite    \fea third _past _habitual                            \gl +3
\lf +ো   \lx PERSON \alt Negatable \fea third _past _habitual _colloquial                \gl +3
\lf +েন  \lx PERSON \alt Finite    \fea third polite                                     \gl +3POL
\lf +েন  \lx PERSON \alt Negatable \fea second polite                                    \gl +2POL
\lf 0    \lx PERSON \alt Negatable \fea second familiar _present _compound               \gl +2
\lf +ো   \lx PERSON \alt Negatable \fea second familiar _present _colloquial             \gl +2
\lf 0    \lx PERSON \alt Negatable \fea second familiar _present _simple _closed _raising \gl +2
\lf +ে   \lx PERSON \alt Negatable \fea second familiar _past _habitual _future          \gl +2
\lf ^িস  \lx PERSON \alt Negatable \fea second intimate _present _habitual               \gl +2INT
\lf +ি   \lx PERSON \alt Negatable \fea second intimate _past _habitual _future          \gl +2INT
; করলুম: heard in Kolkata
\lf +ুম  \lx PERSON \alt #         \fea first _past _habitual _colloquial                \gl +1
; উঠেন, লিখেন: the raised root, common in Bangladesh
\lf ^েন  \lx PERSON \alt Negatable \fea third polite _present _simple _raising           \gl +3POL
\lf ^েন  \lx PERSON \alt Negatable \fea second polite _present _simple _raising          \gl +2POL

; নি negates the perfect, though it follows the simple present. না is often written joined.
\lf +নি  \lx NEGATIVE \alt # \fea negative perfective _present _simple           \gl +NEG.PERF
\lf +না  \lx NEGATIVE \alt # \fea negative _present _future _simple _colloquial  \gl +NEG

\lf +ো   \lx IMPERATIVE \alt # \fea finite imperative present second familiar _plain                  \gl +IMP.2
\lf 0    \lx IMPERATIVE \alt # \fea finite imperative present second intimate _plain                  \gl +IMP.2INT
\lf 0    \lx IMPERATIVE \alt # \fea finite imperative present second familiar _plain _closed _raising \gl +IMP.2
\lf ^ুন  \lx IMPERATIVE \alt # \fea finite imperative present second polite _plain                    \gl +IMP.2POL
\lf ^ুক  \lx IMPERATIVE \alt # \fea finite imperative present third _plain                            \gl +IMP.3
\lf ^ুন  \lx IMPERATIVE \alt # \fea finite imperative present third polite _plain                     \gl +IMP.3POL
\lf %ো   \lx IMPERATIVE \alt # \fea finite imperative future second familiar _plain                   \gl +FUT.IMP.2
\lf %ও   \lx IMPERATIVE \alt # \fea finite imperative future second familiar _plain _open _long       \gl +FUT.IMP.2
\lf ^িস  \lx IMPERATIVE \alt # \fea finite imperative future second intimate _plain                   \gl +FUT.IMP.2INT

\lf %ে   \lx NONFINITE \alt Clitic \fea conjunctive _perfect         \gl +CONJ
\lf ^তে  \lx NONFINITE \alt Clitic \fea infinitive _plain            \gl +INF
\lf ^লে  \lx NONFINITE \alt Clitic \fea conditional participle _l    \gl +COND

\lf +া    \lx VERBAL_NOUN \alt VERBAL_CASE \fea verbal-noun _plain _closed _raising _open \gl +VN
\lf +নো   \lx VERBAL_NOUN \alt VERBAL_CASE \fea verbal-noun _plain _long                  \gl +VN
\lf ^বার  \lx VERBAL_NOUN \alt #           \fea verbal-noun genitive _plain               \gl +VN+GEN
; উঠা, বুঝা: the raised root again
\lf ^া    \lx VERBAL_NOUN \alt VERBAL_CASE \fea verbal-noun _plain _raising               \gl +VN

\lf 0     \lx VERBAL_CASE \alt Clitic \fea direct
\lf -ের   \lx VERBAL_CASE \alt Clitic \fea genitive        \gl +GEN
\lf -ে    \lx VERBAL_CASE \alt #      \fea locative        \gl +LOC
\lf -তে   \lx VERBAL_CASE \alt #      \fea locative        \gl +LOC
\lf -কে   \lx VERBAL_CASE \alt #      \fea dative          \gl +DAT
\lf -টা   \lx VERBAL_CASE \alt Clitic \fea definite direct \gl +DEF

; The literary style (সাধু): করিতেছে, করিয়াছিল, করিবে
\lf ^িতেছ  \lx LITERARY \alt TENSE  \fea progressive _compound _literary _plain                               \gl +PROG
\lf ^িয়াছ  \lx LITERARY \alt TENSE  \fea perfective _compound _literary _plain _perfect                       \gl +PERF
\lf ^িল    \lx LITERARY \alt PERSON \fea finite indicative past _past _simple _literary _plain                \gl +PAST
\lf ^িত    \lx LITERARY \alt PERSON \fea finite indicative past habitual _habitual _simple _literary _plain   \gl +HAB
\lf ^িব    \lx LITERARY \alt PERSON \fea finite indicative future _future _simple _literary _plain            \gl +FUT
\lf ^িয়া   \lx LITERARY \alt #      \fea conjunctive _plain _perfect                                          \gl +CONJ
\lf ^িও    \lx LITERARY \alt #      \fea finite imperative future second familiar _plain _closed _raising     \gl +FUT.IMP.2
\lf ^িতে   \lx LITERARY \alt #      \fea infinitive _plain                                                    \gl +INF
\lf ^িলে   \lx LITERARY \alt #      \fea conditional participle _plain                                        \gl +COND
\lf ^িবার  \lx LITERARY \alt #      \fea verbal-noun genitive _plain                                          \gl +VN+GEN
