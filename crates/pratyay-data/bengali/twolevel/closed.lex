; Postpositions, conjunctions, particles, interjections and determiners. Model-labelled.

; Postpositions
\lf থেকে \lx CLOSED \alt Clitic \fea postposition
\lf জন্য \lx CLOSED \alt Clitic \fea postposition
\lf জন্যে \lx CLOSED \alt Clitic \fea postposition
\lf সাথে \lx CLOSED \alt Clitic \fea postposition
\lf সঙ্গে \lx CLOSED \alt Clitic \fea postposition
\lf মধ্যে \lx CLOSED \alt Clitic \fea postposition
\lf পর \lx CLOSED \alt Clitic \fea postposition
\lf পরে \lx CLOSED \alt Clitic \fea postposition
\lf কাছে \lx CLOSED \alt Clitic \fea postposition
\lf হিসেবে \lx CLOSED \alt Clitic \fea postposition
\lf হিসাবে \lx CLOSED \alt Clitic \fea postposition
\lf আগে \lx CLOSED \alt Clitic \fea postposition
\lf পর্যন্ত \lx CLOSED \alt Clitic \fea postposition
\lf দিকে \lx CLOSED \alt Clitic \fea postposition
\lf মাধ্যমে \lx CLOSED \alt Clitic \fea postposition
\lf বিরুদ্ধে \lx CLOSED \alt Clitic \fea postposition
\lf উপর \lx CLOSED \alt Clitic \fea postposition
\lf উপরে \lx CLOSED \alt Clitic \fea postposition
\lf ওপর \lx CLOSED \alt Clitic \fea postposition
\lf ওপরে \lx CLOSED \alt Clitic \fea postposition
\lf মতো \lx CLOSED \alt Clitic \fea postposition
\lf মত \lx CLOSED \alt Clitic \fea postposition
\lf মতন \lx CLOSED \alt Clitic \fea postposition
\lf প্রতি \lx CLOSED \alt Clitic \fea postposition
\lf সম্পর্কে \lx CLOSED \alt Clitic \fea postposition
\lf দ্বারা \lx CLOSED \alt Clitic \fea postposition
\lf সহ \lx CLOSED \alt Clitic \fea postposition
\lf চেয়ে \lx CLOSED \alt Clitic \fea postposition
\lf সামনে \lx CLOSED \alt Clitic \fea postposition
\lf মাঝে \lx CLOSED \alt Clitic \fea postposition
\lf ছাড়া \lx CLOSED \alt Clitic \fea postposition
\lf বাইরে \lx CLOSED \alt Clitic \fea postposition
\lf অনুযায়ী \lx CLOSED \alt Clitic \fea postposition
\lf পক্ষে \lx CLOSED \alt Clitic \fea postposition
\lf অনুসারে \lx CLOSED \alt Clitic \fea postposition
\lf বদলে \lx CLOSED \alt Clitic \fea postposition
\lf পাশে \lx CLOSED \alt Clitic \fea postposition
\lf নিচে \lx CLOSED \alt Clitic \fea postposition
\lf নীচে \lx CLOSED \alt Clitic \fea postposition
\lf কর্তৃক \lx CLOSED \alt Clitic \fea postposition
\lf অধীনে \lx CLOSED \alt Clitic \fea postposition
\lf বিপক্ষে \lx CLOSED \alt Clitic \fea postposition
\lf পূর্বে \lx CLOSED \alt Clitic \fea postposition
\lf পেছনে \lx CLOSED \alt Clitic \fea postposition
\lf পিছনে \lx CLOSED \alt Clitic \fea postposition
\lf ভেতরে \lx CLOSED \alt Clitic \fea postposition
\lf ভিতরে \lx CLOSED \alt Clitic \fea postposition
\lf উপলক্ষে \lx CLOSED \alt Clitic \fea postposition
\lf পরিবর্তে \lx CLOSED \alt Clitic \fea postposition
\lf নিকট \lx CLOSED \alt Clitic \fea postposition
\lf সম্বন্ধে \lx CLOSED \alt Clitic \fea postposition
\lf বরাবর \lx CLOSED \alt Clitic \fea postposition
\lf বিনা \lx CLOSED \alt Clitic \fea postposition
\lf বনাম \lx CLOSED \alt Clitic \fea postposition
\lf চলাকালীন \lx CLOSED \alt Clitic \fea postposition
\lf সাপেক্ষে \lx CLOSED \alt Clitic \fea postposition
\lf অবধি \lx CLOSED \alt Clitic \fea postposition
\lf প্রেক্ষিতে \lx CLOSED \alt Clitic \fea postposition
\lf ব্যতীত \lx CLOSED \alt Clitic \fea postposition
\lf মাঝখানে \lx CLOSED \alt Clitic \fea postposition
\lf নাগাদ \lx CLOSED \alt Clitic \fea postposition
\lf যাবৎ \lx CLOSED \alt Clitic \fea postposition
\lf মারফত \lx CLOSED \alt Clitic \fea postposition
\lf দরুন \lx CLOSED \alt Clitic \fea postposition
\lf ন্যায় \lx CLOSED \alt Clitic \fea postposition
\lf জুড়ে \lx CLOSED \alt Clitic \fea postposition
\lf বিপরীতে \lx CLOSED \alt Clitic \fea postposition
\lf মোতাবেক \lx CLOSED \alt Clitic \fea postposition
\lf সহকারে \lx CLOSED \alt Clitic \fea postposition
\lf নিকটে \lx CLOSED \alt Clitic \fea postposition
\lf উদ্দেশে \lx CLOSED \alt Clitic \fea postposition
\lf উপলক্ষ্যে \lx CLOSED \alt Clitic \fea postposition
\lf যাবত \lx CLOSED \alt Clitic \fea postposition
\lf সত্ত্বেও \lx CLOSED \alt # \fea postposition

; Their genitives, which qualify a noun
\lf আগের \lx CLOSED \alt Clitic \fea postposition genitive \gl আগে
\lf আগেকার \lx CLOSED \alt Clitic \fea postposition genitive \gl আগে
\lf পরের \lx CLOSED \alt Clitic \fea postposition genitive \gl পরে
\lf উপরের \lx CLOSED \alt Clitic \fea postposition genitive \gl উপরে
\lf ওপরের \lx CLOSED \alt Clitic \fea postposition genitive \gl ওপরে
\lf নিচের \lx CLOSED \alt Clitic \fea postposition genitive \gl নিচে
\lf নীচের \lx CLOSED \alt Clitic \fea postposition genitive \gl নীচে
\lf বাইরের \lx CLOSED \alt Clitic \fea postposition genitive \gl বাইরে
\lf সামনের \lx CLOSED \alt Clitic \fea postposition genitive \gl সামনে
\lf পিছনের \lx CLOSED \alt Clitic \fea postposition genitive \gl পিছনে
\lf পেছনের \lx CLOSED \alt Clitic \fea postposition genitive \gl পেছনে
\lf মধ্যকার \lx CLOSED \alt Clitic \fea postposition genitive \gl মধ্যে
\lf মাঝের \lx CLOSED \alt Clitic \fea postposition genitive \gl মাঝে

; Conjunctions
\lf এবং \lx CLOSED \alt # \fea conjunction
\lf ও \lx CLOSED \alt # \fea conjunction
\lf আর \lx CLOSED \alt # \fea conjunction
\lf কিন্তু \lx CLOSED \alt # \fea conjunction
\lf বা \lx CLOSED \alt # \fea conjunction
\lf অথবা \lx CLOSED \alt # \fea conjunction
\lf কিংবা \lx CLOSED \alt # \fea conjunction
\lf তবে \lx CLOSED \alt # \fea conjunction
\lf তাই \lx CLOSED \alt # \fea conjunction
\lf অথচ \lx CLOSED \alt # \fea conjunction
\lf বরং \lx CLOSED \alt # \fea conjunction
\lf সুতরাং \lx CLOSED \alt # \fea conjunction
\lf অতএব \lx CLOSED \alt # \fea conjunction
\lf নাকি \lx CLOSED \alt # \fea conjunction
\lf তথা \lx CLOSED \alt # \fea conjunction
\lf অর্থাৎ \lx CLOSED \alt # \fea conjunction
\lf তবু \lx CLOSED \alt # \fea conjunction
\lf তবুও \lx CLOSED \alt # \fea conjunction
\lf তাহলে \lx CLOSED \alt # \fea conjunction
\lf ফলে \lx CLOSED \alt # \fea conjunction
\lf এমনকি \lx CLOSED \alt # \fea conjunction
\lf এছাড়া \lx CLOSED \alt # \fea conjunction
\lf এছাড়াও \lx CLOSED \alt # \fea conjunction
\lf তাছাড়া \lx CLOSED \alt # \fea conjunction
\lf নইলে \lx CLOSED \alt # \fea conjunction
\lf নতুবা \lx CLOSED \alt # \fea conjunction
\lf নয়তো \lx CLOSED \alt # \fea conjunction
\lf নাহলে \lx CLOSED \alt # \fea conjunction
\lf যাইহোক \lx CLOSED \alt # \fea conjunction
\lf যে \lx CLOSED \alt # \fea subordinator
\lf যদি \lx CLOSED \alt # \fea subordinator
\lf যদিও \lx CLOSED \alt # \fea subordinator
\lf কারণ \lx CLOSED \alt # \fea subordinator
\lf কেননা \lx CLOSED \alt # \fea subordinator
\lf যেন \lx CLOSED \alt # \fea subordinator
\lf যাতে \lx CLOSED \alt # \fea subordinator
\lf যেহেতু \lx CLOSED \alt # \fea subordinator
\lf সেহেতু \lx CLOSED \alt # \fea subordinator
\lf কিনা \lx CLOSED \alt # \fea subordinator

; Particles
\lf না \lx CLOSED \alt # \fea particle negative
\lf নি \lx CLOSED \alt # \fea particle negative
\lf কি \lx CLOSED \alt # \fea particle interrogative
\lf তো \lx CLOSED \alt # \fea particle
\lf ই \lx CLOSED \alt # \fea particle
\lf মাত্র \lx CLOSED \alt # \fea particle
\lf বটে \lx CLOSED \alt # \fea particle
\lf যেনো \lx CLOSED \alt # \fea particle
\lf ইত্যাদি \lx CLOSED \alt # \fea particle
\lf প্রভৃতি \lx CLOSED \alt # \fea particle
\lf প্রমুখ \lx CLOSED \alt # \fea particle
\lf জনাব \lx CLOSED \alt # \fea particle
\lf শ্রী \lx CLOSED \alt # \fea particle
\lf শ্রীমতী \lx CLOSED \alt # \fea particle
\lf মিস্টার \lx CLOSED \alt # \fea particle
\lf মিসেস \lx CLOSED \alt # \fea particle
\lf মিস \lx CLOSED \alt # \fea particle
\lf হযরত \lx CLOSED \alt # \fea particle
\lf রে \lx CLOSED \alt # \fea particle
\lf গো \lx CLOSED \alt # \fea particle

; Classifiers and endings that stand alone after digits
\lf টি \lx CLOSED \alt # \fea particle
\lf টা \lx CLOSED \alt # \fea particle
\lf গুলো \lx CLOSED \alt # \fea particle
\lf গুলি \lx CLOSED \alt # \fea particle
\lf তম \lx CLOSED \alt # \fea particle
\lf শে \lx CLOSED \alt # \fea particle

; Interjections
\lf হ্যাঁ \lx CLOSED \alt # \fea interjection
\lf হ্যা \lx CLOSED \alt # \fea interjection
\lf হাঁ \lx CLOSED \alt # \fea interjection
\lf আচ্ছা \lx CLOSED \alt # \fea interjection
\lf আরে \lx CLOSED \alt # \fea interjection
\lf ওহ \lx CLOSED \alt # \fea interjection
\lf আহ \lx CLOSED \alt # \fea interjection
\lf আহা \lx CLOSED \alt # \fea interjection
\lf হায় \lx CLOSED \alt # \fea interjection
\lf হে \lx CLOSED \alt # \fea interjection
\lf ওরে \lx CLOSED \alt # \fea interjection
\lf বাহ \lx CLOSED \alt # \fea interjection
\lf ছি \lx CLOSED \alt # \fea interjection
\lf হুম \lx CLOSED \alt # \fea interjection
\lf জি \lx CLOSED \alt # \fea interjection
\lf জী \lx CLOSED \alt # \fea interjection
\lf প্লিজ \lx CLOSED \alt # \fea interjection
\lf নমস্কার \lx CLOSED \alt # \fea interjection
\lf হ্যালো \lx CLOSED \alt # \fea interjection

; Determiners
\lf এই \lx CLOSED \alt # \fea determiner demonstrative
\lf সেই \lx CLOSED \alt # \fea determiner demonstrative
\lf ওই \lx CLOSED \alt # \fea determiner demonstrative
\lf ঐ \lx CLOSED \alt # \fea determiner demonstrative
\lf এমন \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf তেমন \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf অমন \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf এত \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf এতো \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf তত \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf অত \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf এরকম \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf সেরকম \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf ওরকম \lx CLOSED \alt Clitic \fea determiner demonstrative
\lf কোন \lx CLOSED \alt Clitic \fea determiner interrogative
\lf কত \lx CLOSED \alt Clitic \fea determiner interrogative
\lf কতো \lx CLOSED \alt Clitic \fea determiner interrogative
\lf কয় \lx CLOSED \alt Clitic \fea determiner interrogative
\lf যত \lx CLOSED \alt Clitic \fea determiner relative
\lf যেই \lx CLOSED \alt Clitic \fea determiner relative
\lf কোনো \lx CLOSED \alt # \fea determiner indefinite
\lf কোনও \lx CLOSED \alt # \fea determiner indefinite
\lf যেকোনো \lx CLOSED \alt # \fea determiner indefinite
\lf যেকোন \lx CLOSED \alt # \fea determiner indefinite
\lf অনেক \lx CLOSED \alt Clitic \fea determiner
\lf সব \lx CLOSED \alt Clitic \fea determiner
\lf সকল \lx CLOSED \alt Clitic \fea determiner
\lf সমস্ত \lx CLOSED \alt Clitic \fea determiner
\lf কিছু \lx CLOSED \alt Clitic \fea determiner
\lf অন্য \lx CLOSED \alt Clitic \fea determiner
\lf কয়েক \lx CLOSED \alt Clitic \fea determiner
\lf প্রত্যেক \lx CLOSED \alt Clitic \fea determiner
\lf প্রতি \lx CLOSED \alt Clitic \fea determiner
\lf বহু \lx CLOSED \alt Clitic \fea determiner
\lf নানা \lx CLOSED \alt Clitic \fea determiner
\lf নানান \lx CLOSED \alt Clitic \fea determiner
\lf সারা \lx CLOSED \alt Clitic \fea determiner
\lf উভয় \lx CLOSED \alt Clitic \fea determiner
\lf অধিকাংশ \lx CLOSED \alt Clitic \fea determiner
\lf বেশিরভাগ \lx CLOSED \alt Clitic \fea determiner
\lf অপর \lx CLOSED \alt Clitic \fea determiner
\lf আরেক \lx CLOSED \alt Clitic \fea determiner
\lf খানিক \lx CLOSED \alt Clitic \fea determiner
\lf একই \lx CLOSED \alt # \fea determiner

; Determiners with a classifier
\lf কয়েক-টি \lx CLOSED \alt Case \fea determiner \gl কয়েক
\lf কয়েক-টা \lx CLOSED \alt Case \fea determiner \gl কয়েক
\lf কয়েক-জন \lx CLOSED \alt Case \fea determiner \gl কয়েক
\lf প্রতি-টি \lx CLOSED \alt Case \fea determiner \gl প্রতি
\lf প্রতি-টা \lx CLOSED \alt Case \fea determiner \gl প্রতি
\lf প্রত্যেক-টি \lx CLOSED \alt Case \fea determiner \gl প্রত্যেক
\lf প্রত্যেক-টা \lx CLOSED \alt Case \fea determiner \gl প্রত্যেক
\lf আরেক-টি \lx CLOSED \alt Case \fea determiner \gl আরেক
\lf আরেক-টা \lx CLOSED \alt Case \fea determiner \gl আরেক
\lf আরেক-জন \lx CLOSED \alt Case \fea determiner \gl আরেক
\lf অনেক-গুলো \lx CLOSED \alt Case \fea determiner \gl অনেক
\lf অনেক-গুলি \lx CLOSED \alt Case \fea determiner \gl অনেক
\lf সব-টা \lx CLOSED \alt Case \fea determiner \gl সব
\lf সব-গুলো \lx CLOSED \alt Case \fea determiner \gl সব
\lf সব-গুলি \lx CLOSED \alt Case \fea determiner \gl সব
\lf কত-টা \lx CLOSED \alt Case \fea determiner \gl কত
\lf কত-জন \lx CLOSED \alt Case \fea determiner \gl কত
\lf কত-গুলো \lx CLOSED \alt Case \fea determiner \gl কত
\lf কত-গুলি \lx CLOSED \alt Case \fea determiner \gl কত
\lf কত-টুকু \lx CLOSED \alt Case \fea determiner \gl কত
\lf যত-টা \lx CLOSED \alt Case \fea determiner \gl যত
\lf যত-টুকু \lx CLOSED \alt Case \fea determiner \gl যত
\lf তত-টা \lx CLOSED \alt Case \fea determiner \gl তত
\lf এত-টা \lx CLOSED \alt Case \fea determiner \gl এত
\lf এত-গুলো \lx CLOSED \alt Case \fea determiner \gl এত
\lf এত-টুকু \lx CLOSED \alt Case \fea determiner \gl এত
\lf কয়-টি \lx CLOSED \alt Case \fea determiner \gl কয়
\lf কয়-টা \lx CLOSED \alt Case \fea determiner \gl কয়
\lf কয়-জন \lx CLOSED \alt Case \fea determiner \gl কয়
\lf কোন-টি \lx CLOSED \alt Case \fea determiner \gl কোন
\lf কোন-টা \lx CLOSED \alt Case \fea determiner \gl কোন
\lf এমন-টি \lx CLOSED \alt Case \fea determiner \gl এমন
\lf এমন-টা \lx CLOSED \alt Case \fea determiner \gl এমন
\lf অন্য-টি \lx CLOSED \alt Case \fea determiner \gl অন্য
\lf অন্য-টা \lx CLOSED \alt Case \fea determiner \gl অন্য
\lf অন্য-জন \lx CLOSED \alt Case \fea determiner \gl অন্য
\lf খানিক-টা \lx CLOSED \alt Case \fea determiner \gl খানিক
