; Pronouns. Model-labelled.

; An oblique stem takes these endings.
\lf +র \lx Oblique \alt Clitic \fea singular genitive \gl +GEN
\lf +কে \lx Oblique \alt Clitic \fea singular dative \gl +DAT
\lf +দের \lx Oblique \alt Clitic \fea plural genitive \gl +PL.GEN
\lf +দের \lx Oblique \alt Clitic \fea plural dative \gl +PL.DAT
\lf +দেরকে \lx Oblique \alt Clitic \fea plural dative \gl +PL.DAT

; A pronoun for things takes a classifier.
\lf -টা \lx Pointed \alt Case \fea singular \gl +DEF
\lf -টি \lx Pointed \alt Case \fea singular \gl +DEF
\lf -গুলো \lx Pointed \alt Case \fea plural \gl +DEF.PL
\lf -গুলি \lx Pointed \alt Case \fea plural \gl +DEF.PL
\lf -সব \lx Pointed \alt Case \fea plural \gl +PL
\lf -টুকু \lx Pointed \alt Case \fea singular \gl +DIM

\lf আমি \lx PRONOUN \alt Clitic \fea pronoun personal first singular direct
\lf আমরা \lx PRONOUN \alt Clitic \fea pronoun personal first plural direct \gl আমি
\lf আমা \lx PRONOUN \alt Oblique \fea pronoun personal first \gl আমি
\lf আমায় \lx PRONOUN \alt Clitic \fea pronoun personal first singular dative \gl আমি
\lf আমারে \lx PRONOUN \alt Clitic \fea pronoun personal first singular dative \gl আমি
\lf মোর \lx PRONOUN \alt Clitic \fea pronoun personal first singular genitive \gl আমি

\lf তুমি \lx PRONOUN \alt Clitic \fea pronoun personal second familiar singular direct
\lf তোমরা \lx PRONOUN \alt Clitic \fea pronoun personal second familiar plural direct \gl তুমি
\lf তোমা \lx PRONOUN \alt Oblique \fea pronoun personal second familiar \gl তুমি
\lf তোমায় \lx PRONOUN \alt Clitic \fea pronoun personal second familiar singular dative \gl তুমি
\lf তোমারে \lx PRONOUN \alt Clitic \fea pronoun personal second familiar singular dative \gl তুমি

\lf তুই \lx PRONOUN \alt Clitic \fea pronoun personal second intimate singular direct
\lf তোরা \lx PRONOUN \alt Clitic \fea pronoun personal second intimate plural direct \gl তুই
\lf তো \lx PRONOUN \alt Oblique \fea pronoun personal second intimate \gl তুই

\lf আপনি \lx PRONOUN \alt Clitic \fea pronoun personal second polite singular direct
\lf আপনারা \lx PRONOUN \alt Clitic \fea pronoun personal second polite plural direct \gl আপনি
\lf আপনা \lx PRONOUN \alt Oblique \fea pronoun personal second polite \gl আপনি

\lf সে \lx PRONOUN \alt Clitic \fea pronoun personal third singular direct
\lf তারা \lx PRONOUN \alt Clitic \fea pronoun personal third plural direct \gl সে
\lf তাহারা \lx PRONOUN \alt Clitic \fea pronoun personal third plural direct \gl সে
\lf তা \lx PRONOUN \alt Oblique \fea pronoun personal third \gl সে
\lf তাহা \lx PRONOUN \alt Oblique \fea pronoun personal third \gl সে

\lf তিনি \lx PRONOUN \alt Clitic \fea pronoun personal third polite singular direct
\lf তাঁরা \lx PRONOUN \alt Clitic \fea pronoun personal third polite plural direct \gl তিনি
\lf তাঁহারা \lx PRONOUN \alt Clitic \fea pronoun personal third polite plural direct \gl তিনি
\lf তাঁ \lx PRONOUN \alt Oblique \fea pronoun personal third polite \gl তিনি
\lf তাঁহা \lx PRONOUN \alt Oblique \fea pronoun personal third polite \gl তিনি

\lf ইনি \lx PRONOUN \alt Clitic \fea pronoun personal third polite singular direct
\lf এঁরা \lx PRONOUN \alt Clitic \fea pronoun personal third polite plural direct \gl ইনি
\lf এঁ \lx PRONOUN \alt Oblique \fea pronoun personal third polite \gl ইনি

\lf উনি \lx PRONOUN \alt Clitic \fea pronoun personal third polite singular direct
\lf ওঁরা \lx PRONOUN \alt Clitic \fea pronoun personal third polite plural direct \gl উনি
\lf উনারা \lx PRONOUN \alt Clitic \fea pronoun personal third polite plural direct \gl উনি
\lf ওনারা \lx PRONOUN \alt Clitic \fea pronoun personal third polite plural direct \gl উনি
\lf ওঁ \lx PRONOUN \alt Oblique \fea pronoun personal third polite \gl উনি
\lf উনা \lx PRONOUN \alt Oblique \fea pronoun personal third polite \gl উনি
\lf ওনা \lx PRONOUN \alt Oblique \fea pronoun personal third polite \gl উনি

\lf এ \lx PRONOUN \alt Clitic \fea pronoun demonstrative singular direct
\lf এরা \lx PRONOUN \alt Clitic \fea pronoun demonstrative plural direct \gl এ
\lf এ \lx PRONOUN \alt Oblique \fea pronoun demonstrative
\lf এ \lx PRONOUN \alt Pointed \fea pronoun demonstrative
\lf এতে \lx PRONOUN \alt Clitic \fea pronoun demonstrative singular locative \gl এ
\lf ইহা \lx PRONOUN \alt Clitic \fea pronoun demonstrative singular direct \gl এ
\lf ইহার \lx PRONOUN \alt Clitic \fea pronoun demonstrative singular genitive \gl এ

\lf ও \lx PRONOUN \alt # \fea pronoun demonstrative singular direct
\lf ওরা \lx PRONOUN \alt Clitic \fea pronoun demonstrative plural direct \gl ও
\lf ও \lx PRONOUN \alt Oblique \fea pronoun demonstrative
\lf ও \lx PRONOUN \alt Pointed \fea pronoun demonstrative
\lf ওতে \lx PRONOUN \alt Clitic \fea pronoun demonstrative singular locative \gl ও
\lf উহা \lx PRONOUN \alt Clitic \fea pronoun demonstrative singular direct \gl ও

\lf সে \lx PRONOUN \alt Pointed \fea pronoun demonstrative
\lf এই \lx PRONOUN \alt Pointed \fea pronoun demonstrative
\lf সেই \lx PRONOUN \alt Pointed \fea pronoun demonstrative
\lf ওই \lx PRONOUN \alt Pointed \fea pronoun demonstrative

\lf তা \lx PRONOUN \alt # \fea pronoun demonstrative direct
\lf তাতে \lx PRONOUN \alt Clitic \fea pronoun demonstrative locative \gl তা
\lf তাহা \lx PRONOUN \alt Clitic \fea pronoun demonstrative direct \gl তা
\lf তাও \lx PRONOUN \alt # \fea pronoun demonstrative direct inclusive \gl তা
\lf তাই \lx PRONOUN \alt Clitic \fea pronoun demonstrative direct emphatic \gl তা

\lf যে \lx PRONOUN \alt # \fea pronoun relative singular direct
\lf যারা \lx PRONOUN \alt Clitic \fea pronoun relative plural direct \gl যে
\lf যাহারা \lx PRONOUN \alt Clitic \fea pronoun relative plural direct \gl যে
\lf যা \lx PRONOUN \alt Oblique \fea pronoun relative \gl যে
\lf যাহা \lx PRONOUN \alt Oblique \fea pronoun relative \gl যে
\lf যে \lx PRONOUN \alt Pointed \fea pronoun relative

\lf যিনি \lx PRONOUN \alt Clitic \fea pronoun relative polite singular direct
\lf যাঁরা \lx PRONOUN \alt Clitic \fea pronoun relative polite plural direct \gl যিনি
\lf যাঁ \lx PRONOUN \alt Oblique \fea pronoun relative polite \gl যিনি

\lf যা \lx PRONOUN \alt # \fea pronoun relative direct
\lf যাতে \lx PRONOUN \alt Clitic \fea pronoun relative locative \gl যা
\lf যাহা \lx PRONOUN \alt Clitic \fea pronoun relative direct \gl যা

\lf কে \lx PRONOUN \alt # \fea pronoun interrogative singular direct
\lf কারা \lx PRONOUN \alt Clitic \fea pronoun interrogative plural direct \gl কে
\lf কা \lx PRONOUN \alt Oblique \fea pronoun interrogative \gl কে

\lf কী \lx PRONOUN \alt # \fea pronoun interrogative direct
\lf কি \lx PRONOUN \alt Clitic \fea pronoun interrogative direct \gl কী
\lf কিসের \lx PRONOUN \alt Clitic \fea pronoun interrogative genitive \gl কী
\lf কীসের \lx PRONOUN \alt Clitic \fea pronoun interrogative genitive \gl কী
\lf কিসে \lx PRONOUN \alt Clitic \fea pronoun interrogative locative \gl কী

\lf কেউ \lx PRONOUN \alt Clitic \fea pronoun indefinite direct
\lf কাউকে \lx PRONOUN \alt Clitic \fea pronoun indefinite dative \gl কেউ
\lf কারও \lx PRONOUN \alt # \fea pronoun indefinite genitive \gl কেউ
\lf কারো \lx PRONOUN \alt # \fea pronoun indefinite genitive \gl কেউ
\lf কারোর \lx PRONOUN \alt Clitic \fea pronoun indefinite genitive \gl কেউ
\lf কারুর \lx PRONOUN \alt Clitic \fea pronoun indefinite genitive \gl কেউ
\lf কেহ \lx PRONOUN \alt Clitic \fea pronoun indefinite direct \gl কেউ

\lf নিজে \lx PRONOUN \alt Clitic \fea pronoun reflexive singular direct
\lf নিজেরা \lx PRONOUN \alt Clitic \fea pronoun reflexive plural direct \gl নিজে
\lf নিজে \lx PRONOUN \alt Oblique \fea pronoun reflexive
\lf নিজ \lx PRONOUN \alt Clitic \fea pronoun reflexive singular direct \gl নিজে

\lf সবাই \lx PRONOUN \alt Clitic \fea pronoun indefinite plural direct
\lf সবার \lx PRONOUN \alt Clitic \fea pronoun indefinite plural genitive \gl সবাই
\lf সবাইকে \lx PRONOUN \alt Clitic \fea pronoun indefinite plural dative \gl সবাই

\lf কিছু \lx PRONOUN \alt Case \fea pronoun indefinite
\lf সবকিছু \lx PRONOUN \alt Case \fea pronoun indefinite
\lf সব \lx PRONOUN \alt Case \fea pronoun indefinite
\lf সকল \lx PRONOUN \alt Case \fea pronoun indefinite
\lf অনেক \lx PRONOUN \alt Case \fea pronoun indefinite
\lf প্রত্যেক \lx PRONOUN \alt Case \fea pronoun indefinite
\lf উভয় \lx PRONOUN \alt Case \fea pronoun indefinite
\lf অন্য \lx PRONOUN \alt Case \fea pronoun indefinite
\lf অপর \lx PRONOUN \alt Case \fea pronoun indefinite
\lf পরস্পর \lx PRONOUN \alt Case \fea pronoun indefinite
\lf অন্যরা \lx PRONOUN \alt Clitic \fea pronoun indefinite plural direct \gl অন্য
\lf অন্যদের \lx PRONOUN \alt Clitic \fea pronoun indefinite plural genitive \gl অন্য
