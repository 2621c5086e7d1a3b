; A noun is root + number or classifier + case. Model-labelled.

\lf 0      \lx SINGULAR \alt Case \fea noun singular _bare

\lf -টি    \lx CLASSIFIER \alt Case \fea noun singular definite _classified \gl +DEF
\lf -টা    \lx CLASSIFIER \alt Case \fea noun singular definite _classified \gl +DEF
\lf -গুলো  \lx CLASSIFIER \alt Case \fea noun plural definite _classified   \gl +DEF.PL
\lf -গুলি  \lx CLASSIFIER \alt Case \fea noun plural definite _classified   \gl +DEF.PL

\lf -সমূহ  \lx THING_PLURAL \alt Case \fea noun plural _classified \gl +PL

\lf -রা     \lx BEING_PLURAL \alt Clitic \fea noun plural direct      \gl +PL
\lf -েরা    \lx BEING_PLURAL \alt Clitic \fea noun plural direct      \gl +PL
\lf -দের    \lx BEING_PLURAL \alt Clitic \fea noun plural genitive    \gl +PL.GEN
\lf -দের    \lx BEING_PLURAL \alt Clitic \fea noun plural dative      \gl +PL.DAT
\lf -দেরকে  \lx BEING_PLURAL \alt Clitic \fea noun plural dative      \gl +PL.DAT
\lf -গণ     \lx BEING_PLURAL \alt Case   \fea noun plural _classified \gl +PL

\lf 0    \lx DIRECT  \alt Clitic    \fea direct
\lf -ের  \lx OBLIQUE \alt CASE_END  \fea genitive \gl +GEN
\lf -কে  \lx OBLIQUE \alt CASE_END  \fea dative   \gl +DAT
\lf -ে   \lx OBLIQUE \alt CASE_END  \fea locative \gl +LOC
\lf -তে  \lx OBLIQUE \alt CASE_END  \fea locative \gl +LOC

; A clitic after both a classifier and a case is rare, and would double the number of forms.
\lf 0    \lx CASE_END \alt #
\lf 0    \lx CASE_END \alt CLITIC \fea _bare

; The other classes that roots continue to
\lf 0 \lx Name      \alt Case    \fea name singular
\lf 0 \lx Adjective \alt Clitic  \fea adjective
\lf 0 \lx Adverb    \alt Clitic  \fea adverb
\lf 0 \lx Ordinal   \alt Clitic  \fea numeral ordinal
; এখনকার, সেখানকার
\lf 0    \lx Deictic \alt Clitic \fea adverb
\lf -কার \lx Deictic \alt #      \fea adverb genitive \gl +GEN

\lf 0    \lx CARDINAL \alt Clitic  \fea numeral cardinal
\lf 0    \lx CARDINAL \alt OBLIQUE \fea numeral cardinal _classified
\lf -টি  \lx COUNTER  \alt Case    \fea numeral cardinal \gl +CLF
\lf -টা  \lx COUNTER  \alt Case    \fea numeral cardinal \gl +CLF
\lf -জন  \lx COUNTER  \alt Case    \fea numeral cardinal \gl +CLF.HUMAN
