\lf 0
\lx INITIAL
\alt Root

\lf fox
\lx NOUN
\alt Ending
\fea noun
\en
\de Fuchs

\lf dish   \lx NOUN   \alt Ending \fea noun
\lf spy    \lx NOUN   \alt Ending \fea noun
\lf café   \lx NOUN   \alt Ending \fea noun
\lf feet   \lx NOUN   \alt NULLS  \fea noun pl \en foot
\lf stop   \lx VERB   \alt ING    \fea verb
\lf +ing   \lx ING    \alt #      \en +ING
\lf 0      \lx NUMBER \alt #      \fea sg
\lf +s     \lx NUMBER \alt #      \fea pl \en +PL
\lf 0      \lx NULLS  \alt #      \fea sg \en +SG
\lf 0      \lx NULLS  \alt #      \fea pl \en +PL
