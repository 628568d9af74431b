// Written by test/check/write-subtags.js from the IANA Language Subtag Registry of 2025-08-25.
import { splitOnAsciiWhitespace, wordSet } from '../../standard/ascii.ts';
import { invertedTable } from './table.ts';

/** For "aa" to "zz", a number in base 36: bits 0 to 25 are the third letters that make a language, 26 is none. */
export const LANGUAGE_BITS: readonly string[] = /* @__PURE__ */ splitOnAsciiWhitespace(
  `1xuc5b 27wq9r 13y0fv 12pbej 21boyn 1p25ln 13ydj3 l22r i3ri7 nlav5 27wkqm 13ydj1 27wqyf 27wr27 q5h4v 13ydj3 ke9n1
  27wntq 27wnwf 13ydi7 12pfcv 16bcay jx0wv 4zyaa 245syn 1o9ff3 27v8jj 13ydj3 yyku7 13ydj3 27wj5r 12pfcv 27wqyn
  27wr27 27r4hr 13ydj3 13ydin 13bwfz 27wr27 27wqyn 27r4s3 13ydi7 13ydin 27wr1r 1nxkaf 13ydj3 13vitb 13sr9b 12pfcv
  tnjlr 13bwfz 13ydj3 27liin eyllr b7j1 u7ugt 1e9g77 37t ud 25vpbi clajj bibgx 11fqf7 dlcil kcph 8qdaf 27obgf
  fspyv mh3c 27a9yn 27wr27 v3h7h 1nxdxj 13yjwg b8m3 3k 13yq6b bse8 27lc71 etqwr 2t50 2qvdl 1phdz0 0 snmjj 9m7nt
  12pfcf 37vpb 58aip abk jltof erj2x 13bstz pa8 0 dpm8v k16z6 b72x7 13n4zj 13ydj5 xbncx 0 aphzf 13yli1 1 pnpg
  a80sg 0 13ydjk 7l ezvgh s3cw 1kw00 1 a3m8l 19lths 12bbkj 1dgddb 149m2o 74 0 31y2p 1jryds 1u413a 13zs3s 6fk cn4
  b8jk cn5 h 23yj1n 1kw 5m9s 0 2t4w 13ygw0 2t4w 0 17hjjl 13ydj4 18yyo a2mpt n6dc 8y 196vbc g 5m9s 14klxo 5nv4 0
  car3y 2t4w h 0 13ydj4 0 27wr27 13n4zj e9mk 1a6f3z 12wmi7 5b20w 3j0ij k9ed 12pe5b pkow npcp 1h5l72 13gfdn 1ri38f
  13ydj3 6c1 pgqp 13xgb3 2ovo0 mha9 1xx5a7 1e7rqt 8ihz3 4zsow u29a3 6ip 26z1fj n01v 3l a5dz4 13yh1l 0 2hzi8 a2eps
  1bun6z 74 5tht xpnf 13y0vz sq8p 228wbj 5yww 0 1wgxzp 5u9u 19qmf4 27wkqm 195as cn9 0 1bg2kh 13ydj4 1422gw ap717
  2utd 154isf 13ydj4 am6gj 16mjwy 2iltu 141czk 65n8 1x9028 4k5kz aju35 1ofsnq 175k3k cu8 34dfk fp8cx 168hr1 277z8e
  13ygow 18y6a 144ge8 1l0 505c1 k23cw 24570f 3j2mo gutc b8ld 10rte 0 dg2 5mgw 1g6j1b 2t5c w1kx 5ma8 7qcjz 5oi1
  2qbt6 52ltt 2t4w 10irn 1kw 0 dp0un 13yjuw 13ydq8 0 9zle9 0 1mu0hr 13ydj3 13ydj3 13sr99 13ydj3 13ydj3 1nxkan
  13yadb 27tqtb 25eupr 27wr27 27wr27 27wr27 27wqyn 27tofx 13ydj3 13ydj3 27vcfz 27wr27 13ydj3 27txxa 27wr27 27wr27
  13ydhb 27wr27 13ydj3 26c7pb 27w1o7 7v0c 2t3f 13ydj3 6bl 1p5sqr 14cjl 27l91b 7ig41 b6eu7 5up6n 13hipr 1r88gb
  27wr1z 50bo1 2t4w lmvdh ebh7j 14r078 22wybh 14qjgh 3lpsh 35s 6dd jzerk tvkor 13ydhb 13ydj3 13y0vz yyku7 13ydj3
  27wr27 26nsvz 26nsvz 13ydi7 27wr1z 1xlx33 13sr9b 27wr27 27wj5p 13ydi7 13ydiv 27wqv3 27wr26 1nxkan 11gh5r 13yd4r
  13ydj3 13ydj3 27wr26 13ydi7 261bsv 1nxipr q7xmn 27ween 27w073 pbt5 27wr27 13spa7 13xo8v 105ea3 tyqkf 27f6tx
  13ydj3 27wef3 22u58d fs2bn acx1c 1tyx6f 13yd4v 12ck7s 13ydj3 13ytfk hkjmf 5r68p 1nxkam utssr 1bs3p 1114w 14laip
  xqf5 0 sg00 mtsm xpmo 6c1 17vjnq r3jdr 10zdl 1nruc7 8p3rn 8ls8 abaip 0 27uh1x 19x4at 12opi3 9oz 8 1s0 0 9zoju
  35s 27wkcf wf8qe 2lren y8sl 10fs3f 1ld ur4g9 4th3d 27vbpb b8jk 17dfr 22wv0f 12oq0v 13ydi7 1391bw 18xld 2hzip
  12peyn 1hos7x 1irzb5 12jl33 0 2lbur 35s frqxc 6fk 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3
  13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 13ydj3 26yodr wnogl gy39 3qpvp pa9 0
  13ydin rnm w 2 ajl1v 0 v3m9 pc0 10tv7 5mio 2t8cj 0 27wqnz 16k097 176qv3 bev4 0 bojk 2i8ea 2nlvo 1yxcza 0 141ou9
  2hwco s9og 3k 27wkov 13ydj3 1dv27n 1vf94n 22wydb 2nlsi 26mean 27wr1b 27wkqj 3pf8f 27wphb 26nfgd 27ween 27liie
  27lfbz hh9we 1a6d8h 27w1dj 25eupr 1ixrln 279e8n 196plj 1nxk9y 3dhee hqej3 dwzfj 27lf9b 13ydj3 12mltr hgl4v
  27wp33 eku8 27wlj3 27wdz0 27txx9 3bdc1 1xwscb 1nxka7 yyku7 27wqnz 27lc72 13sr5h 3l6o2 27wr27 27w83j 22wydb
  13vjlr ilb15 1miygv g7kk7 25czgx 50gw1 32m8 aoxdt 0 mmhd 5m9s 74 1dyhzn 6bl 1ekg0 74 1ij3cx d4awn w85r pp9i1 740
  18ydc 0 27pq7r stq9 pzm9 pjpc 1ow 1 0 1 14464g c4ttd si 0 0 142dcc 0 e1og 0 15oei4 sg kyarl 6bk0 13mm0v t8g
  14cf7k 0 0 h7gh 1969s cn4 bi0w 0 1 0 0 0 27wr27 4cskz 75 axc94 3pd59 1s d4bpf mhxd erbau 75 d6tjf jlnmd 7z6cf
  d5ba6 1goxvj 4 0 13lpzf 23vpd 2i0ma h966j 0 2l24j 2hwch a2o77 0 ezdy7 hlfmn ermja a1gjp 16z4a 1 37hwr 167xnh
  bhwcj b8jm 13yadb asx9b 13ydbz v6zez 2m1xo 13ydj3 b8jl 3k3ff c68bj yyk0v 11w7f 65g0 2wdi5 e5mq aawoz sjk 13ydj3
  f03a3 3qf4 5n4p cex3p 0 3dn29 5nux 25ei1t 0 b0szl apjkj plg4f u3ff 1jeyiq k0j43 0 cnspf a9du4 ci8ld 12jgcf b8jl
  3k1mp am79d kogzk u8 27wkqn 3fnkl 3t e8 9mp 0 32pv 1bg93e mk83n 0 m9wwb 3bo5t 13ydj3 5n4p a9vo 13ydj3 g 6ukh
  pfr5 g54y8 1dy8ht 0 1 4zsow w1u e9`,
);

/** The language that each extended language subtag follows. */
export const EXTENDED_LANGUAGES: ReadonlyMap<string, string> = /* @__PURE__ */ invertedTable({
  ar: `aao abh abv acm acq acw acx acy adf aeb aec afb ajp apc apd arb arq ars ary arz auz avl ayh ayl ayn ayp bbz pga
  shu ssh`,
  sgn: `ads aed aen afg ajs ase asf asp asq asw bfi bfk bog bqn bqy bvl bzs cds csc csd cse csf csg csl csn csq csr csx
  doq dse dsl dsz ecs ehs esl esn eso eth fcs fse fsl fss gds gse gsg gsm gss gus hab haf hds hks hos hps hsh hsl
  icl iks ils inl ins ise isg isr jcs jhs jks jls jos jsl jus kgi kvk lbs lgs lls lsb lsc lsg lsl lsn lso lsp lst
  lsv lsw lsy lws mdl mfs mre msd msr mzc mzg mzy nbs ncs nsi nsl nsp nsr nzs okl pgz pks prl prz psc psd psg psl
  pso psp psr pys rib rms rnb rsi rsl rsm rsn sdl sfb sfs sgg sgx slf sls sqk sqs sqx ssp ssr svk swl syy szs tse
  tsm tsq tss tsy tza ugn ugy ukl uks vgt vsi vsl vsv wbs xki xml xms yds ygs yhs ysl ysm zib zsl`,
  ms: `bjn btj bve bvu coa dup hji jak jax kvb kvr kxd lce lcf liw max meo mfa mfb min mqg msi mui orn ors pel pse tmw
  urk vkk vkt xmm zlm zmi zsm`,
  zh: `cdo cjy cmn cnp cpx csp czh czo gan hak hnm hsn luh lzh mnp nan sjc wuu yue`,
  kok: `gom knn`,
  lv: `ltg lvs`,
  sw: `swc swh`,
  uz: `uzn uzs`,
});

/** The script subtags. */
export const SCRIPTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `adlm afak aghb ahom arab aran armi armn avst bali bamu bass batk beng berf bhks blis bopo brah brai bugi buhd
  cakm cans cari cham cher chis chrs cirt copt cpmn cprt cyrl cyrs deva diak dogr dsrt dupl egyd egyh egyp elba
  elym ethi gara geok geor glag gong gonm goth gran grek gujr gukh guru hanb hang hani hano hans hant hatr hebr
  hira hluw hmng hmnp hntl hrkt hung inds ital jamo java jpan jurc kali kana kawi khar khmr khoj kitl kits knda
  kore kpel krai kthi lana laoo latf latg latn leke lepc limb lina linb lisu loma lyci lydi mahj maka mand mani
  marc maya medf mend merc mero mlym modi mong moon mroo mtei mult mymr nagm nand narb nbat newa nkdb nkgb nkoo
  nshu ogam olck onao orkh orya osge osma ougr palm pauc pcun pelm perm phag phli phlp phlv phnx piqd plrd prti
  psin qaaa qaab qaac qaad qaae qaaf qaag qaah qaai qaaj qaak qaal qaam qaan qaao qaap qaaq qaar qaas qaat qaau
  qaav qaaw qaax qaay qaaz qaba qabb qabc qabd qabe qabf qabg qabh qabi qabj qabk qabl qabm qabn qabo qabp qabq
  qabr qabs qabt qabu qabv qabw qabx ranj rjng rohg roro runr samr sara sarb saur seal sgnw shaw shrd shui sidd
  sidt sind sinh sogd sogo sora soyo sund sunu sylo syrc syre syrj syrn tagb takr tale talu taml tang tavt tayo
  telu teng tfng tglg thaa thai tibt tirh tnsa todr tols toto tutg ugar vaii visp vith wara wcho wole xpeo xsux
  yezi yiii zanb zinh zmth zsye zsym zxxx zyyy zzzz`,
);

/** The region subtags. */
export const REGIONS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `aa ac ad ae af ag ai al am an ao aq ar as at au aw ax az ba bb bd be bf bg bh bi bj bl bm bn bo bq br bs bt bu
  bv bw by bz ca cc cd cf cg ch ci ck cl cm cn co cp cq cr cs cu cv cw cx cy cz dd de dg dj dk dm do dz ea ec ee
  eg eh er es et eu ez fi fj fk fm fo fr fx ga gb gd ge gf gg gh gi gl gm gn gp gq gr gs gt gu gw gy hk hm hn hr
  ht hu ic id ie il im in io iq ir is it je jm jo jp ke kg kh ki km kn kp kr kw ky kz la lb lc li lk lr ls lt lu
  lv ly ma mc md me mf mg mh mk ml mm mn mo mp mq mr ms mt mu mv mw mx my mz na nc ne nf ng ni nl no np nr nt nu
  nz om pa pe pf pg ph pk pl pm pn pr ps pt pw py qa qm qn qo qp qq qr qs qt qu qv qw qx qy qz re ro rs ru rw sa
  sb sc sd se sg sh si sj sk sl sm sn so sr ss st su sv sx sy sz ta tc td tf tg th tj tk tl tm tn to tp tr tt tv
  tw tz ua ug um un us uy uz va vc ve vg vi vn vu wf ws xa xb xc xd xe xf xg xh xi xj xk xl xm xn xo xp xq xr xs
  xt xu xv xw xx xy xz yd ye yt yu za zm zr zw zz 001 002 003 005 009 011 013 014 015 017 018 019 021 029 030 034
  035 039 053 054 057 061 142 143 145 150 151 154 155 202 419`,
);

/** The variant subtags. */
export const VARIANTS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `1606nict 1694acad 1901 1959acad 1994 1996 abl1943 akhmimic akuapem alalc97 aluku anpezo ao1990 aranes arevela
  arevmda arkaika asante auvern baku1926 balanka barla basiceng bauddha bciav bcizbl biscayan biske blasl bohairic
  bohoric boont bornholm cisaup colb1945 cornu creiss dajnko ekavsk emodeng fascia fayyumic fodom fonipa fonkirsh
  fonnapa fonupa fonxsamp gallo gascon gherd grclass grital grmistr hanoi hepburn heploc hognorsk hsistemo huett
  ijekavsk itihasa ivanchov jauer jyutping kkcor kleinsch kociewie kscor laukika leidentr lemosin lengadoc lipaw
  ltg1929 ltg2007 luna1918 lycopol mdcegyp mdctrans mesokem metelko monoton ndyuka nedis newfound nicard njiva
  nulik osojs oxendict pahawh2 pahawh3 pahawh4 pamaka peano pehoeji petr1708 pinyin polyton provenc puter rigik
  rozaj rumgr sahidic saigon scotland scouse simple solba sotav spanglis surmiran sursilv sutsilv synnejyl tailo
  tarask tongyong tunumiit uccor ucrcor ulster unifon vaidika valbadia valencia vallader vecdruka viennese
  vivaraup wadegile xsistemo`,
);

/** Whole tags from before today's grammar. */
export const GRANDFATHERED_TAGS: ReadonlySet<string> = /* @__PURE__ */ wordSet(
  `art-lojban cel-gaulish en-gb-oed i-ami i-bnn i-default i-enochian i-hak i-klingon i-lux i-mingo i-navajo i-pwn
  i-tao i-tay i-tsu no-bok no-nyn sgn-be-fr sgn-be-nl sgn-ch-de zh-guoyu zh-hakka zh-min zh-min-nan zh-xiang`,
);
