/**
 * The signature of each text and formula that the templates of format 1 wrote outside their input
 * cells, gathered from them under thousands of sets of answers. Whatever else stands on such a sheet
 * is the user's. Format 1 no longer changes, so neither does this.
 */
const setOf = (signatures: string): ReadonlySet<string> => new Set(signatures.trim().split(/\s+/));

/** What a row starts with. */
export const SECTIONS = setOf(`
  1ekvu 2cga4 2tuls 3ld2i 3t8ds 3u9wz 3z26s 4c3h0 4gyqt 6az67 6bs3g 6nvao 6xetq 72tzn 787mk 85nuv
  8k01h 8pckc 9cpya 9vwzy 9xfld axbab b0pry bjwml bk399 e4vij e7595 es1ts eu8kt f49f2 ffkul fgy8p
  fqbwi ftpk h5sxa isquo jbowx jdq5o jg1l4 jpty8 k2bew k6r11 k7lcj l0wm9 lcasr lkwpa lnzc3 lwshv
  m32s mf0g6 n7k98 n8xjv ofqyi oihol ora80 p6rjo p8q6n paxn6 pddcm q7mht q90fh rec3x rfepw t3adq
  t5t65 tdnvh tm5d7 u0np9 u87n5 wha13 wnwqm wpd6f wpsz0 xhpxg xumkv y1bxb y2ost ykpqq yle3t
`);
export const NOTES = setOf(`
  28nwh 2ez7u 2fztc 2lrse 2pm84 3ahg3 3nww 4nqw0 4rmav 53qi2 54wlh 60lj8 6nhtt 6p93i 6wz4h 723o4
  8ehot 8l21r 9bf50 9ogbb 9vrrm a0v7d a7oge atupl b30l4 bmfsg bvxhd c2eyi c2oq2 c4zwz c72q4 cq4ui
  dxkhp dxv89 e0vm7 exana g43nn g85eg gel8x hlt5k jmncy k28cd k2kdq k74y1 kl84o ktb7h kzpbk l4c8t
  lgkiq n7a35 nmyjk o32dn ots5 pd08g pxppi qrvxz qsrmy r4upw rrac2 rrirb rw02 sljte st2v9 szipp
  tk7v3 tpe7i vumyy x3q59 xdrxo xosv4 ykpme yn0oh yq0sw yxnro z6jqj zcuyq zhyjj zk1qd zztau
`);
export const HEADINGS = setOf(`
  1q8p9 29xna 3pwab 5o8d8 8z1m1 bl1t9 c61w5 cexxl cup7w dde5x dgkas eqqc9 f71so faw3d fwimb hoosg
  ianqv ice1q kmb8y lmknp lwrea mamzm mmuli n2w9j n543s nqm5 pany5 rjf4d sb0dd topwo vge48 xm04d
  xmuxq
`);

export const OTHER_CELLS = setOf(`
  10kt2 12zte 13fqq 15cvv 15nk8 16emt 18kuu 18xgz 19maa 1at9a 1clre 1ep7j 1f2po 1gnes 1h130 1he45
  1ih1u 1iwgh 1j3co 1jdpp 1jwxm 1k6kx 1kn0t 1lmjt 1lu7 1m3ut 1naxn 1ni5e 1nojl 1pp3g 1qpm7 1r107
  1r4xj 1rc3f 1rwj6 1sy79 1tmpx 1ts7f 1uxsk 1vbxu 1wmi3 1x1px 1xp3g 1z3hl 1zts0 203bo 20fvt 21kck
  22yf9 23p32 24aft 24kjp 24lot 265i0 26d0i 26rhq 27503 280au 285if 288j0 28ltr 2930s 2b0c7 2bia5
  2bn4h 2d6v5 2dqfk 2f7vk 2f9rj 2fx0j 2h92d 2idsy 2ii3p 2j36o 2jfk7 2jqcd 2jqqw 2l115 2mhi0 2ottt
  2p9ei 2qaxv 2rzv4 2snqk 2sv6k 2tjsn 2tr0f 2twpj 2vab1 2vjii 2w2eh 2wu0m 2x71r 2xrtu 2ye5k 2zeav
  302r 308bc 3133f 31fay 329qt 32zxc 33ec2 33xee 3405w 3461s 34ehp 34mpu 35715 36es0 36n1 37exx
  37pug 37qgc 38bt 38jd 38mbn 38vnj 39v53 3a1t 3a836 3awkg 3b64y 3bmxr 3bp7p 3bu7u 3cluu 3d7e
  3ej39 3fan3 3fe7o 3h88l 3h96i 3iz1b 3j00n 3kxe 3kz2a 3l2b7 3n971 3neen 3nhla 3nyaa 3o7no 3ofi0
  3p2a5 3pthq 3sivg 3suln 3tn5t 3ubxm 3ubzm 3us08 3uy3m 3vbfh 3vx8a 3w44y 3w9iz 3wa6y 3y8fv 3yafw
  3yeu8 3yldv 3yy9k 3z5wv 3zo4y 40b95 40jzi 40pyb 41g5h 427jw 432p7 436f3 44cfj 44peg 45qmt 479ip
  47du0 47lyv 49f43 49k40 4bghi 4dsvl 4e4ot 4f967 4gcbd 4hrf6 4ij35 4iqbd 4irpq 4jfhn 4kia5 4kvpv
  4mht2 4mmwd 4n51q 4nx3g 4p81l 4pki3 4pkwu 4pyst 4rz91 4tljr 4u6jp 4v9if 4wk8i 4xoat 4y1b5 4yrfi
  4yzzy 50ksu 50nvg 50s05 50wu5 51254 53rzc 54fjh 54fr5 54i8l 54rfb 55c52 56toc 56v45 57pd3 57sna
  58clm 59mwa 5a1b7 5afan 5cgve 5dcwp 5ds3d 5dz7h 5eb4z 5efau 5efj6 5eudn 5f99x 5fq0y 5g5vv 5gho3
  5gi0l 5hg7r 5hlca 5i69f 5iwrr 5j8xr 5k1bp 5ml1 5nd8y 5o8l3 5reh6 5v4jl 5v6dx 5vg16 5vqzx 5vs3p
  5wcix 5wysa 60d88 60tzf 61dd7 61mon 61ubk 61xvm 64ib2 64jtf 64lgi 66s80 66zjr 67icz 67wcu 68vn9
  6arid 6awlv 6az67 6b336 6bia 6c1gv 6d9hp 6dfhn 6e4kl 6ewxg 6eydn 6fr7u 6fsyg 6hj16 6ik6o 6j0x8
  6kht9 6lzh0 6m6oc 6n8lk 6o3ks 6ofpx 6oxuy 6pfr 6pqjn 6q41i 6rlg8 6s5ws 6sfcm 6u6li 6uwga 6vduk
  6vue8 6wllq 6wok9 6zjyh 6zlf0 71ylj 7257o 735u4 73kap 73w8t 743gx 74raf 77bj0 78m6i 79o9l 7avwh
  7b0mq 7cqid 7ctzt 7e0jt 7eb0i 7efvj 7egvg 7f4ea 7gy1s 7h3dz 7hejm 7i7kb 7iten 7jnyx 7kuae 7ln96
  7nzy 7oh7p 7ua8v 7v4zc 7vtoy 7w6pi 81zue 82oq7 8376w 83g2l 850n1 85slw 85tf4 8723y 87fwb 87tl0
  87wp2 88fqt 899af 89mt9 89xmy 8ap3w 8brcj 8ckm6 8dg2h 8g1ly 8g2vz 8g909 8gfo7 8hczt 8jw7i 8konx
  8kvwe 8l4og 8lpdt 8lzyi 8m7y8 8nu9b 8o1t5 8ra4v 8rvmf 8srv3 8u4gb 8u9ky 8w34b 8w61p 8wo79 8xj3o
  8ylkc 8yqhq 8z812 8zfil 8zrlo 90079 902yg 905xd 92u47 93yuf 94w0e 95dnf 96tnr 96uhj 96wt1 98wlt
  993t9 99aqy 99qwv 9a8bb 9ai9p 9azgu 9beh1 9bkhr 9cerf 9d5ig 9d9y0 9el7m 9frka 9hv2 9k8mp 9kt2c
  9m0yf 9n4k6 9n6nj 9nlmx 9od5i 9oooh 9ovse 9oy28 9p0dw 9pczb 9puze 9sara 9saxc 9sw43 9t5kf 9tv3f
  9ut2i 9uvq5 9vuuj 9w5x5 9wbpl 9xhip 9xxlu 9yvnj 9z7kf 9zfkb a00vj a0gem a20i0 a3nbk a3oec a460z
  a4rh6 a57o4 a5hii a5vb3 a694l a6b4q a6cb8 a7n83 a7rq4 a91z7 a976b a9gob aa42z abda8 acml7 adm7k
  aeya3 ag13c agg93 ai31c aimpc aj9uj ajf0d ajge7 ajwmz ak8s akhba alh15 alqqa als6f anmpx aofl8
  apz5l aqhr7 arpz4 as1t9 atdf9 augw aw0ih awu30 awvfa ax64d axbo4 ayd6a aysdz az47b b2p7o b4ck1
  b53i4 b5m66 b5phu b5urf b5xtt b6u70 b7h7r b7ki7 b7pje b8p24 b9fem b9g8y bbgba bcpt4 bcv8x bdap5
  bdp8x bduuw be6e4 bedm3 bgctb bgg70 bgmbp bi0ke bi2qt bis88 bj2rm bjide bjn8b bl88s bldjl blrnt
  bmatz bn77 bnblo bnmdj bno00 bnzz8 bprg7 bpvot bq25k bqfgr brgaj bsak0 bsobq bt8cx btgcf bvjbv
  bxa1v bxfog by9pa bypnl c0oat c2644 c2a96 c2qq6 c5o7y c6slf c7dan c82lx c89uu c9i11 c9v2r caxmf
  ce1rd cfa98 cfyer ch931 cheie chg5h ciuii cj6i4 ckqbc clxcp cma2 cn1rq cnp97 cp54u cqykj crwgk
  ct3pq cuhfz cv2k2 cvnd0 cwt5w cxa7t cy8bv d2a6b d2ejh d2fv8 d2mfq d31tq d3c5g d4zbh d9edg daga0
  dartx db01r dd8v dfb67 dfvrh dgftj dgq09 dguvh dhx8k di8ns dk1pm dkewq dkuw0 dl43 dn6v5 do205
  dp8h7 dpmfv dqvqp dr3z8 drezg drh2j drw3z dry2n ds3mx dsxiw dtu0a ducpj dwaw7 dwru9 dxvno dyfvw
  dyvlj dzh3i dzyj6 e02tg e0uao e1lbg e2c2p e2dfk e2mnf e3vkj e528t e5rkc e6lvp e6vh3 e6ziz eats0
  ebb5d ecb5b ecdyt ecwz1 eczmo egbj6 eixwu ej279 ej9bb ejqk9 ek7wd ekxn9 em2th en80u epe6y epkq
  eq0pm eqx0g eshmn esp6o etfnt etfrw eufbu ev00l evjpy evsrb ewbkl ewdqf excpy ez6l7 ezu1z f09n5
  f0dm6 f0ugl f1apo f265r f2o83 f4764 f54uj f5uvu f7ome f91ym faeh5 ff55b ffce6 ffkh7 ffkul fg4t
  fgjlc fgnj3 fh3sa fiuns fjlq9 fknk0 fkwhu flx5h fm2rf fmyk9 fnxzz fqjwc fr06r frgic ft14u ft7k1
  fujep fw74t fwj4y fynd5 fzzn5 g005r g06b2 g0gb4 g1ung g2ksd g3k1v g462w g4xd6 g7h1t g7i1t g8d84
  g9bq6 gaik6 gbdc4 gbja9 gbx3p gei22 ggej7 ggh8t gi3x6 gkw2r glf7p glgqc glsw3 gmfzp gmkhg gnlxs
  gov5c gprhd gpw5d gtq85 gu65z gv168 gv81i gvo33 gvu5s gw3ou gw7tm gwhwh gxbha h1kur h1ttt h2fq3
  h2m4k h3y4j h4tb5 h4z99 h4zj7 h6kie h7tus h8kkj hambp harkr hbxb hcwze hdf70 hdh2h hdnyq he4hg
  he9f7 hf19z hg4gs hg8ju hgij8 hgipk hirb4 hjtu7 hkdmn hkg88 hkvlc hlygi hmf5v hmvl4 hp8py hpwv2
  hqkvz hqnu3 hrusp ht8jf hu9h8 huh4g hulos hv1gb hvlkd hvtxr hw1et hwkwh hx5bz hxbfg hxk26 hynan
  hyyqk hzw0v i0aql i1ay1 i1muh i1r4n i1tay i24fg i2euo i2jqc i5eav i5yjr i6dtp i6st i6y0x i7357
  i86q5 iaa70 iausj ibvhh id87t idw4q ie3b8 if207 ifalj ifvvj ig5js igtji ihcoe ii6bw ij0z6 ikd6l
  ikym9 il4hs il9sm im5u6 imp55 iqeua ir2x9 is6m8 is7ct isyxz it46i iteb8 ithg iv03e ivabq ive6n
  iw2tc iwir8 iy79b iywmz j1igq j6e1v j6xw2 j6ywa j7iwy j7mue jaz0l jdegw jelpt jezkl jfff9 jfzn2
  jk4ur jktj0 jl1w8 jmmzs jmx8k jnxq2 job13 jpty8 jqubz jrull js61a jsnvc jt3ky jtj00 jv17g jvqvn
  jvrg2 jw5m8 jxj85 jxp9m jyheq jylx1 jzqdi jzy84 k0imv k1x8z k2a2h k4bbs k5wtp k77ix k86g2 k8fwj
  k8jxe k9xvi kah4x kaubd kb3re kbg8x kc5pk kci08 kdyeq kecdz kej97 kfb6 kgail kheam khv7d kinom
  kj0yf kjm7u kk0a5 klmse klwbh km9eb knivu knvt0 kon4h kp5uq kq0oc kqhpj kr0p ks1dc kt8tg kuzqh
  kv3pz kvz8e kw1qr ky04a kysjd kz4ad kzpbx kzzz7 l24r8 l2exb l30xx l54u9 l6oef l913l l9ezs l9w3l
  la7hh laxa lcuv ldnak lelv4 lere1 lf62m lf9cc lg1vz lg5as ljx42 lktxr lkv5r llay0 llh7m lltr3
  lm2mv lmsle ln3pf lnmu2 lpie8 lpv1x lrtva lsxay lt0yo lthbl lui94 luuxg lvk18 lw1uq lwhoc lwp1j
  lwy8i lxge6 lzffx lzgg0 lzz3s m0eqg m1eda m1l7b m1pn6 m2547 m3p4m m3p8r m47vj m4yz6 m52ac m582z
  m7rf6 m888g m8dpy m8oyw m8tit m8ujj m8ze5 mahsw mchqz mcsms me2dc mi4tt mi6b1 mii94 mk1kz mkspo
  mldag mmmge mna14 mng2y mnjnr mnrkk mocfu mon1x moywh moz0q mp03c mqj9p mrc9m mtv8t mu98a mujox
  mulb8 muwxj mvq5a mwe7z mx1tc mzdfu mzpb0 n09ex n17vk n1978 n1vn7 n4ksq n4tn9 n5qhq n6sot n6tol
  n6xfm n7bln n99yu n9ric nbkq4 nbmn7 nbqe6 nbt8s nc0d9 ncuyw nd4ez ndmhk ne7ar ngzgx nh6sx nkgkz
  nledv nn0ll nn0tz no2h6 noakn nocfc nq4mr nruas nrx63 nrytw ns40u ns41h nuvdo nuxkp nvq3f nxwta
  ny64o nzf9c nzpms o15fl o25kq o347m o38wk o3xra o4aap o5msm o652k o68fd o6l7y o7efp o7ic8 o8d2d
  o8zqf o9j2p o9vve oalr4 oamoy oawrq ob2yg oc3kn oc9p7 ocgsv oclt1 odq6k oe4l9 oedlc oef1p oeyxl
  ofztm ogtaq ohkne ohrh6 oi9yc ojhde oqvda or3rq ov0b0 ov63t ow6ns owqwk oxqqv oyodi oz681 p0n2i
  p0q15 p19vn p1x5l p25cz p3p0v p3y5p p6vfa p77ik p84is p8zh p906u p9jse p9r9s p9ypq pag78 pb2jg
  pc90i pd2y1 pe3mf pe58x pe6y0 pfn6g pfnpw pfuiu pg37o phenv phfqm pia4f pigaj pio3m piq3e piztc
  pj56r pjnrm plbqe plmpy ply2x pmu8x poik0 pori9 pqvdq pr20i prfv6 prnjl ps1o7 psyg7 pu1wy pucks
  pudp putub pwm9v px3jx px9w8 pxw49 py0lj py924 pzco1 pzok1 q0xuz q1xvc q3kjk q420w q4bs q5422
  q60bm q6on9 q6uhz q73qs q84kx q8ik3 q8zvo q9irn q9my4 qbw6f qcbkg qdhsn qdjlm qe4k7 qeagq qepc0
  qgcy9 qivss qjc7c qjiin qkcfz qlnfl qm0k4 qm75u qmqkg qn325 qn60h qnrxb qoxxj qozas qppmq qqi5i
  qqj7i qrfo1 qtkhk qu3j1 qubfi queo7 qujj7 quv2u quw71 qv6lz qvbwb qvh40 qvkyk qvqg8 qvw5h qvwde
  qwir7 qxmhe qxz8e r01kc r0d9f r1bmv r2h8e r4hh6 r576r r7zy5 r8ayk r8bx5 r8db9 r8rg6 r95t4 r9c4i
  r9yk2 rahka ranog rc3lr re0xu rf8lk rfpsv rgiby rhxu7 ri1yz ri35s rivcv rju6e rk0r3 rk1sl rk2pu
  rk8eq rkj1h rm0uu rmt9j ro6yw rp0h rpfol rrl0f rrzmu rs9h7 rtmgh rtpio rtthz ruxgf rvey7 rwdt7
  rwgqn rwou rxtas ryc7b ryp9 rysr2 s13w s1ao5 s1mtk s1qtw s2sp4 s3lwu s3o49 s3wlh s5a9a s5d5n
  s5ln5 s5rzs s5sdx s5w6t s7tvd s8fhr s9pki s9vvz sej25 sg3os si24r sl0tt sl1kg slfc6 slhx3 smfjz
  snlpt son9g soxue srb9x ss1ka ssd7a ssejm ssqms stx6o sufrz svvp2 swiu6 swjpb sxccj sxwjk sy3qz
  szac1 szlc0 t0yht t501c t5cp t6dvn t6f97 t6x6w t7dwg t7gv0 t7wcb t86xj t8kb2 t8sph t916q t99yk
  t9dii t9o82 tadib tan6b tcmg7 td05v tdse9 teb8o teh00 tfesq tfoap tiaz5 tjk5p tjt9b tk0ga tl2x6
  tlbsw tncpy tng0l tnjf1 toaoz tphb6 tqk01 tqvuw trbrj ttc6a tu35x tugr tv2dx tvchy twcwg txvbi
  tz0oq tzca2 u0ogm u0qli u14f u27o1 u2bzn u35z3 u4hu8 u69gq u6gw9 u6ppr u7s51 u86if u8wsf u91j6
  ubh93 ucxkg udd94 ue1al uec34 uf7th ufu2g ufxu6 ugaa6 uh6ef uhaez uhb8n uhst7 uikmh uinnm ukkqx
  ukl30 ul8fw ule1g ulwtn unfi6 uopfy uowpx uq865 urp1t uspli uuei8 uvh0l uvt7z uwppm uwt70 uxiha
  uykb0 uyxj7 uzynd v0n2s v1ad1 v1y0p v1yfv v2b6t v2lh1 v4i1u v5hzq v69un v73js v866g v89ua v8rzx
  v8wc6 va6h2 vdcp3 ve2pi vex5w vfnky vfyih vgaf7 vgcau vgnoy vhhry vhrbv vif4d vjcl6 vjvlp vkfmq
  vlf75 vlm5f vmuio vmzb8 voaqn vs8w2 vt0xh vtlo8 vto7q vu2m8 vu4ra vuc8p vup9b vxk6c vy2r2 vzfz7
  vzz0g w09ik w0hoh w3bvy w3do w3k8c w4tbh w5el w6gaj w8anv w8nw2 w9r8u waniy warqb wdqw7 wdye3
  weu42 wgdr0 wjmp6 wlw64 wm8uy wn5m0 woa2b wpubf wpxpu wr61q wslft wt6ml wtmtx wttwn wuikw wv95f
  wvkvw wvmb2 ww0ux wwds0 wwz34 wz3i8 wzd7s wzgvz x0w3m x1x6c x25m5 x266s x2e5 x2s0d x355p x3hdf
  x4iyv x59dc x5yrg x5z2y x75xf x87mu x8wro x982g xap6w xbexr xbo3v xc0ez xc0y4 xcla6 xdni8 xfcnx
  xfk9h xfyq5 xg8bj xju99 xjx3u xk29y xkdwv xkvxf xld26 xldzm xmpcf xmtx4 xnbz8 xowrz xp3a3 xplr2
  xrabv xtgzs xtvus xuitn xvbkj xwgpp xwxux xy0pf xygs1 y0tcg y152t y46cj y5ljj y66wx y6sqg y7dft
  y8f7f yac9q yazjg yd6i ydotq yglcy ygxp3 yi0k4 yilnw ymvw yn7a1 yoc8t yox7w ypf02 yq7nw yr0jh
  yrhb ysx7p yueb4 yujfu yvixv yvn4l yx9g1 yymul yys88 z0a5w z0bf9 z1339 z1ydt z3ci1 z3gpq z5h5v
  z5os z6539 z6ukd z78bz z7qy9 z7wpq z8mvn z9ftc za4ep za8ww zavuq zczev zdx4l zeotc zfown zfpnw
  zgdn1 zhqoa zjv6v zkpl3 zkrap zlf1j zlywc zo2bm zo2di zoqw0 zp7kr zq1nc zret4 zs5kb zsha1 zterk
  zttbi zttbj zu2af zutmd zuxg3 zw63o zwvus zyn2o zz9ed zzc1l
`);

export const DEFINED_NAMES = setOf(`
  12195 14e8 1b3w8 1r7u2 1tj53 1wi2 20voj 2j2mu 344pv 36hph 3bw9g 3vof0 41z09 43wig 4r78j 51mok
  5os4m 616cr 61p5v 6hd8y 6w3jy 6y1zs 7l2eo 7v5z6 82c7q 82sfz 8qn1h 94rnf 98ikc 9jo3s 9x546 a16bj
  a7jde abd5b aec4h akwp0 b92wk bi6t2 bme7y bru8y bwes9 c6fwo ca7vt cakvc cl99b dmsn6 dr8ta dva3z
  ectfe efn8u f44rj f54vy fgbz2 fhgom ficgd fuehz fur9c g2v7i g8v9p gn3n0 h2h60 hv6fd iku2y j0d1l
  j4dce j5q7b j7in6 kf7 kk52v kmp3o l40h2 ljnm7 lmevt ltiww m2de2 m3vuw mddtt mlhrb mtrnb mu613
  n1dft nehri nxk3x o5yp3 o9ui9 obkn6 ofpj3 ozbcb ppsap ppuol pqyey q6xk7 q7mhu qfki8 qytam rqgiz
  rrmt0 rv26b s0q2k s9d7b si8rw sk20f spxfn ss8yt t072l t67ep t7bgw tm9la twa68 u1dsi u2gh7 u2qhi
  uhtx9 ui3y vasv5 vmv86 vohpq vyfvo w6d9c w6lfq w839q w8hjn wbmfp wfiz5 wr8jz wxkic xf4k xo322
  xz3zi y0sgr y9nmh ylkri yo5d4 yy0ud z55yg zoapa zxu4j
`);
