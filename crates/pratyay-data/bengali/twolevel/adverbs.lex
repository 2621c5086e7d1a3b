; Adverbs. Model-labelled.

\lf এখন \lx ADVERB \alt Deictic \fea demonstrative
\lf তখন \lx ADVERB \alt Deictic \fea demonstrative
\lf এখানে \lx ADVERB \alt Adverb \fea demonstrative
\lf সেখানে \lx ADVERB \alt Adverb \fea demonstrative
\lf ওখানে \lx ADVERB \alt Adverb \fea demonstrative
\lf যখন \lx ADVERB \alt Adverb \fea relative
\lf যেখানে \lx ADVERB \alt Adverb \fea relative
\lf যেমন \lx ADVERB \alt Adverb \fea relative
\lf কখন \lx ADVERB \alt Adverb \fea interrogative
\lf কোথায় \lx ADVERB \alt Adverb \fea interrogative
\lf কবে \lx ADVERB \alt Deictic \fea interrogative
\lf কেন \lx ADVERB \alt Adverb \fea interrogative
\lf কেমন \lx ADVERB \alt Adverb \fea interrogative
\lf কীভাবে \lx ADVERB \alt Adverb \fea interrogative
\lf কিভাবে \lx ADVERB \alt Adverb \fea interrogative
\lf এখান \lx ADVERB \alt Deictic \fea demonstrative \gl এখানে
\lf সেখান \lx ADVERB \alt Deictic \fea demonstrative \gl সেখানে
\lf ওখান \lx ADVERB \alt Deictic \fea demonstrative \gl ওখানে
\lf যেখান \lx ADVERB \alt Deictic \fea relative \gl যেখানে
\lf কোথা \lx ADVERB \alt Deictic \fea interrogative \gl কোথায়
\lf কেনো \lx ADVERB \alt # \fea adverb interrogative \gl কেন

\lf আর \lx ADVERB \alt Adverb
\lf আরও \lx ADVERB \alt # \fea adverb
\lf আরো \lx ADVERB \alt Adverb
\lf খুব \lx ADVERB \alt Adverb
\lf আবার \lx ADVERB \alt Adverb
\lf আজ \lx ADVERB \alt Adverb
\lf শুধু \lx ADVERB \alt Adverb
\lf প্রায় \lx ADVERB \alt Adverb
\lf সবচেয়ে \lx ADVERB \alt Adverb
\lf বেশ \lx ADVERB \alt Adverb
\lf একটু \lx ADVERB \alt Adverb
\lf কেবল \lx ADVERB \alt Adverb
\lf আসলে \lx ADVERB \alt Adverb
\lf এবার \lx ADVERB \alt Adverb
\lf অবশ্য \lx ADVERB \alt Adverb
\lf এরপর \lx ADVERB \alt Adverb
\lf হয়তো \lx ADVERB \alt Adverb
\lf হয়ত \lx ADVERB \alt Adverb
\lf পাশাপাশি \lx ADVERB \alt Adverb
\lf তারপর \lx ADVERB \alt Adverb
\lf সম্ভবত \lx ADVERB \alt Adverb
\lf অত্যন্ত \lx ADVERB \alt Adverb
\lf একবার \lx ADVERB \alt Adverb
\lf সরাসরি \lx ADVERB \alt Adverb
\lf প্রথমে \lx ADVERB \alt Adverb
\lf শুধুমাত্র \lx ADVERB \alt Adverb
\lf ধীরে \lx ADVERB \alt Adverb
\lf মূলত \lx ADVERB \alt Adverb
\lf অন্যদিকে \lx ADVERB \alt Adverb
\lf পুনরায় \lx ADVERB \alt Adverb
\lf এদিকে \lx ADVERB \alt Adverb
\lf ওদিকে \lx ADVERB \alt Adverb
\lf সাধারণত \lx ADVERB \alt Adverb
\lf প্রতিদিন \lx ADVERB \alt Adverb
\lf অন্তত \lx ADVERB \alt Adverb
\lf কাল \lx ADVERB \alt Adverb
\lf এভাবে \lx ADVERB \alt Adverb
\lf অতি \lx ADVERB \alt Adverb
\lf আজকে \lx ADVERB \alt Adverb
\lf একদিন \lx ADVERB \alt Adverb
\lf গতকাল \lx ADVERB \alt Adverb
\lf সবসময় \lx ADVERB \alt Adverb
\lf সম্প্রতি \lx ADVERB \alt Adverb
\lf একেবারে \lx ADVERB \alt Adverb
\lf হঠাৎ \lx ADVERB \alt Adverb
\lf একসাথে \lx ADVERB \alt Adverb
\lf পরবর্তীতে \lx ADVERB \alt Adverb
\lf ফেরত \lx ADVERB \alt Adverb
\lf যেভাবে \lx ADVERB \alt Adverb
\lf কাছাকাছি \lx ADVERB \alt Adverb
\lf অবশেষে \lx ADVERB \alt Adverb
\lf পুরোপুরি \lx ADVERB \alt Adverb
\lf সেদিন \lx ADVERB \alt Adverb
\lf ইতিমধ্যে \lx ADVERB \alt Adverb
\lf ইতোমধ্যে \lx ADVERB \alt Adverb
\lf বিশেষত \lx ADVERB \alt Adverb
\lf শীঘ্র \lx ADVERB \alt Adverb
\lf কিছুদিন \lx ADVERB \alt Adverb
\lf আগামীকাল \lx ADVERB \alt Adverb
\lf পরশু \lx ADVERB \alt Adverb
\lf কমপক্ষে \lx ADVERB \alt Adverb
\lf কেবলমাত্র \lx ADVERB \alt Adverb
\lf একসময় \lx ADVERB \alt Adverb
\lf তেমনি \lx ADVERB \alt Adverb
\lf একদম \lx ADVERB \alt Adverb
\lf বিশেষভাবে \lx ADVERB \alt Adverb
\lf বারবার \lx ADVERB \alt Adverb
\lf এক্ষেত্রে \lx ADVERB \alt Adverb
\lf শতকরা \lx ADVERB \alt Adverb
\lf যথাক্রমে \lx ADVERB \alt Adverb
\lf সর্বদা \lx ADVERB \alt Adverb
\lf পিছু \lx ADVERB \alt Adverb
\lf বিনামূল্যে \lx ADVERB \alt Adverb
\lf প্রায়শ \lx ADVERB \alt Adverb
\lf আনুষ্ঠানিকভাবে \lx ADVERB \alt Adverb
\lf উল্লেখ্য \lx ADVERB \alt Adverb
\lf তাড়াতাড়ি \lx ADVERB \alt Adverb
\lf এজন্য \lx ADVERB \alt Adverb
\lf অতঃপর \lx ADVERB \alt Adverb
\lf গভীরভাবে \lx ADVERB \alt Adverb
\lf আস্তে \lx ADVERB \alt Adverb
\lf প্রথমবার \lx ADVERB \alt Adverb
\lf নিশ্চয় \lx ADVERB \alt Adverb
\lf প্রকৃতপক্ষে \lx ADVERB \alt Adverb
\lf পরবর্তীকালে \lx ADVERB \alt Adverb
\lf মাঝামাঝি \lx ADVERB \alt Adverb
\lf সঠিকভাবে \lx ADVERB \alt Adverb
\lf নিঃসন্দেহে \lx ADVERB \alt Adverb
\lf রোজ \lx ADVERB \alt Adverb
\lf এসময় \lx ADVERB \alt Adverb
\lf ক্রমশ \lx ADVERB \alt Adverb
\lf ব্যাপকভাবে \lx ADVERB \alt Adverb
\lf প্রতিবছর \lx ADVERB \alt Adverb
\lf পরপর \lx ADVERB \alt Adverb
\lf কালকে \lx ADVERB \alt Adverb
\lf ক্রমাগত \lx ADVERB \alt Adverb
\lf সারাদিন \lx ADVERB \alt Adverb
\lf ভালোভাবে \lx ADVERB \alt Adverb
\lf ভালভাবে \lx ADVERB \alt Adverb
\lf যেদিন \lx ADVERB \alt Adverb
\lf একত্রে \lx ADVERB \alt Adverb
\lf একদিকে \lx ADVERB \alt Adverb
\lf কিছুক্ষণ \lx ADVERB \alt Adverb
\lf একইভাবে \lx ADVERB \alt Adverb
\lf দীর্ঘদিন \lx ADVERB \alt Adverb
\lf অপরদিকে \lx ADVERB \alt Adverb
\lf আজকাল \lx ADVERB \alt Adverb
\lf ব্যক্তিগতভাবে \lx ADVERB \alt Adverb
\lf একসঙ্গে \lx ADVERB \alt Adverb
\lf অনেকদিন \lx ADVERB \alt Adverb
\lf কয়েকদিন \lx ADVERB \alt Adverb
\lf মোটে \lx ADVERB \alt Adverb
\lf বর্তমানে \lx ADVERB \alt Adverb
\lf সহজে \lx ADVERB \alt Adverb
\lf জোরে \lx ADVERB \alt Adverb
\lf বের \lx ADVERB \alt Adverb
\lf কিছুটা \lx ADVERB \alt Adverb
\lf অনেকটা \lx ADVERB \alt Adverb
\lf সেভাবে \lx ADVERB \alt Adverb
\lf ওভাবে \lx ADVERB \alt Adverb
\lf এমনি \lx ADVERB \alt Adverb
\lf অমনি \lx ADVERB \alt Adverb
\lf যতক্ষণ \lx ADVERB \alt Adverb
\lf ততক্ষণ \lx ADVERB \alt Adverb
\lf এতক্ষণ \lx ADVERB \alt Adverb
\lf কতক্ষণ \lx ADVERB \alt Adverb
\lf এতদিন \lx ADVERB \alt Adverb
\lf কতদিন \lx ADVERB \alt Adverb
\lf যতদিন \lx ADVERB \alt Adverb
\lf ততদিন \lx ADVERB \alt Adverb
\lf কোনোদিন \lx ADVERB \alt Adverb
\lf চিরকাল \lx ADVERB \alt Adverb
\lf আপাতত \lx ADVERB \alt Adverb
\lf মোটামুটি \lx ADVERB \alt Adverb
\lf প্রধানত \lx ADVERB \alt Adverb
\lf এখনো \lx ADVERB \alt Adverb
\lf কখনো \lx ADVERB \alt Adverb
\lf আবারো \lx ADVERB \alt Adverb
\lf আজো \lx ADVERB \alt Adverb
\lf তখনো \lx ADVERB \alt Adverb
\lf কোথাও \lx ADVERB \alt # \fea adverb
\lf তারপরে \lx ADVERB \alt Adverb
\lf এরপরে \lx ADVERB \alt Adverb
\lf প্রকাশ্যে \lx ADVERB \alt Adverb
\lf নিরাপদে \lx ADVERB \alt Adverb
\lf গোপনে \lx ADVERB \alt Adverb
\lf স্বয়ং \lx ADVERB \alt Adverb
\lf উপরন্তু \lx ADVERB \alt Adverb
\lf এইভাবে \lx ADVERB \alt Adverb
\lf এখনি \lx ADVERB \alt Adverb
\lf সদ্য \lx ADVERB \alt Adverb
\lf সর্বাপেক্ষা \lx ADVERB \alt Adverb
\lf সাধারণভাবে \lx ADVERB \alt Adverb
\lf প্রথমত \lx ADVERB \alt Adverb
\lf দ্বিতীয়ত \lx ADVERB \alt Adverb
\lf প্রথমদিকে \lx ADVERB \alt Adverb
\lf উদাহরণস্বরূপ \lx ADVERB \alt Adverb
\lf বোধহয় \lx ADVERB \alt Adverb
\lf এইবার \lx ADVERB \alt Adverb
\lf সর্বত্র \lx ADVERB \alt Adverb
\lf কোনোভাবে \lx ADVERB \alt Adverb
\lf কোনভাবে \lx ADVERB \alt Adverb
\lf অবিলম্বে \lx ADVERB \alt Adverb
\lf বিশ্বজুড়ে \lx ADVERB \alt Adverb
\lf অবৈধভাবে \lx ADVERB \alt Adverb
\lf স্পষ্টভাবে \lx ADVERB \alt Adverb
\lf স্বেচ্ছায় \lx ADVERB \alt Adverb
\lf প্রাথমিকভাবে \lx ADVERB \alt Adverb
\lf সাময়িকভাবে \lx ADVERB \alt Adverb
\lf সম্পূর্ণরূপে \lx ADVERB \alt Adverb
\lf মানসিকভাবে \lx ADVERB \alt Adverb
\lf আদৌ \lx ADVERB \alt Adverb
\lf সেজন্য \lx ADVERB \alt Adverb
\lf আজীবন \lx ADVERB \alt Adverb
\lf এমনভাবে \lx ADVERB \alt Adverb
\lf সারাজীবন \lx ADVERB \alt Adverb
\lf অনেকাংশে \lx ADVERB \alt Adverb
\lf এমনিতে \lx ADVERB \alt Adverb
\lf সেসময় \lx ADVERB \alt Adverb
\lf কয়েকবার \lx ADVERB \alt Adverb
\lf দুবার \lx ADVERB \alt Adverb
\lf দুইবার \lx ADVERB \alt Adverb
\lf তিনবার \lx ADVERB \alt Adverb
\lf বহুবার \lx ADVERB \alt Adverb
\lf একাধিকবার \lx ADVERB \alt Adverb
\lf দ্বিতীয়বার \lx ADVERB \alt Adverb
\lf স্থানীয়ভাবে \lx ADVERB \alt Adverb
\lf কোনদিন \lx ADVERB \alt Adverb
\lf যৌথভাবে \lx ADVERB \alt Adverb
\lf ক্রমে \lx ADVERB \alt Adverb
\lf কার্যত \lx ADVERB \alt Adverb
\lf সুন্দরভাবে \lx ADVERB \alt Adverb
\lf চুপচাপ \lx ADVERB \alt Adverb
\lf মাঝেমধ্যে \lx ADVERB \alt Adverb
\lf ঠিকমতো \lx ADVERB \alt Adverb
\lf স্বাধীনভাবে \lx ADVERB \alt Adverb
\lf সবচাইতে \lx ADVERB \alt Adverb
\lf প্রতিনিয়ত \lx ADVERB \alt Adverb
\lf পরদিন \lx ADVERB \alt Adverb
\lf একযোগে \lx ADVERB \alt Adverb
\lf সারারাত \lx ADVERB \alt Adverb
\lf সফলভাবে \lx ADVERB \alt Adverb
\lf সেক্ষেত্রে \lx ADVERB \alt Adverb
\lf সংক্ষেপে \lx ADVERB \alt Adverb
\lf অপেক্ষাকৃত \lx ADVERB \alt Adverb
\lf নিয়মিতভাবে \lx ADVERB \alt Adverb
\lf সর্বপ্রথম \lx ADVERB \alt Adverb
\lf এইমাত্র \lx ADVERB \alt Adverb
\lf দৃঢ়ভাবে \lx ADVERB \alt Adverb
\lf একদা \lx ADVERB \alt Adverb
\lf সর্বোপরি \lx ADVERB \alt Adverb
\lf অধুনা \lx ADVERB \alt Adverb
\lf বারংবার \lx ADVERB \alt Adverb
\lf রাতারাতি \lx ADVERB \alt Adverb
\lf স্পষ্টতই \lx ADVERB \alt Adverb
\lf নির্বিশেষে \lx ADVERB \alt Adverb
\lf আইনত \lx ADVERB \alt Adverb
\lf আপাতদৃষ্টিতে \lx ADVERB \alt Adverb
\lf হুবহু \lx ADVERB \alt Adverb
\lf হয়তোবা \lx ADVERB \alt Adverb
\lf শিগগির \lx ADVERB \alt Adverb
\lf অন্যথায় \lx ADVERB \alt Adverb
\lf আরেকটু \lx ADVERB \alt Adverb
\lf সাবধানে \lx ADVERB \alt Adverb
\lf চলাকালে \lx ADVERB \alt Adverb
\lf আরেকবার \lx ADVERB \alt Adverb
\lf ঠিকমত \lx ADVERB \alt Adverb
\lf বহুদিন \lx ADVERB \alt Adverb
\lf চিরতরে \lx ADVERB \alt Adverb
\lf জোরপূর্বক \lx ADVERB \alt Adverb
\lf সবশেষে \lx ADVERB \alt Adverb
\lf অচিরে \lx ADVERB \alt Adverb
\lf দুর্ভাগ্যবশত \lx ADVERB \alt Adverb
\lf ইদানীং \lx ADVERB \alt Adverb
\lf সারাক্ষণ \lx ADVERB \alt Adverb
\lf স্রেফ \lx ADVERB \alt Adverb
\lf অন্যত্র \lx ADVERB \alt Adverb
\lf মাথাপিছু \lx ADVERB \alt Adverb
\lf লাগাতার \lx ADVERB \alt Adverb
\lf একবারে \lx ADVERB \alt Adverb
\lf যথারীতি \lx ADVERB \alt Adverb
\lf পরিশেষে \lx ADVERB \alt Adverb
\lf অনেকবার \lx ADVERB \alt Adverb
\lf সবথেকে \lx ADVERB \alt Adverb
\lf ওপারে \lx ADVERB \alt Adverb
\lf এপারে \lx ADVERB \alt Adverb
\lf এইখানে \lx ADVERB \alt Adverb
\lf ওরফে \lx ADVERB \alt Adverb
\lf মধ্যখানে \lx ADVERB \alt Adverb

; Genitives
\lf আজকের \lx ADVERB \alt # \fea adverb genitive \gl আজ
\lf কালকের \lx ADVERB \alt # \fea adverb genitive \gl কাল
\lf গতকালকের \lx ADVERB \alt # \fea adverb genitive \gl গতকাল
\lf এবারের \lx ADVERB \alt # \fea adverb genitive \gl এবার
\lf সেদিনের \lx ADVERB \alt # \fea adverb genitive \gl সেদিন
\lf প্রতিদিনের \lx ADVERB \alt # \fea adverb genitive \gl প্রতিদিন
\lf প্রথমবারের \lx ADVERB \alt # \fea adverb genitive \gl প্রথমবার
\lf দীর্ঘদিনের \lx ADVERB \alt # \fea adverb genitive \gl দীর্ঘদিন
