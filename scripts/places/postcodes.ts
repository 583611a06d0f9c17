// The cities outside the US, each with leading parts of its postcodes. No permissively licensed package
// has these, so this list is model-written. A line is a region's name, its ISO 3166-2 code and its cities.
// `Name=Other` gives the name by which GeoNames knows a city, and `Name/名` the Japanese spelling.

export const POSTCODES: Readonly<Record<string, string>> = {
  AU: `
New South Wales, NSW: Sydney 2000, Newcastle 2300, Wollongong 2500, Maitland 2320, Tamworth 2340, Port Macquarie 2444, Dubbo 2830, Orange 2800, Bathurst 2795, Coffs Harbour 2450, Armidale 2350, Goulburn 2580, Griffith 2680, Broken Hill 2880
Victoria, VIC: Melbourne 3000 3004, Geelong 3220, Ballarat 3350, Bendigo 3550, Shepparton 3630, Mildura 3500, Warrnambool 3280, Wodonga 3690, Traralgon 3844, Sunbury 3429, Wangaratta 3677
Queensland, QLD: Brisbane 4000, Gold Coast 4215-4218, Townsville 4810, Cairns 4870, Toowoomba 4350, Mackay 4740, Rockhampton 4700, Hervey Bay 4655, Bundaberg 4670, Gladstone 4680, Maryborough 4650, Mount Isa 4825
Western Australia, WA: Perth 6000, Mandurah 6210, Bunbury 6230, Geraldton 6530, Albany 6330, Busselton 6280
South Australia, SA: Adelaide 5000, Mount Gambier 5290, Murray Bridge 5253
Tasmania, TAS: Hobart 7000, Launceston 7250, Devonport 7310, Burnie 7320
Australian Capital Territory, ACT: Canberra 2600-2601
Northern Territory, NT: Darwin 0800, Alice Springs 0870`,

  BR: `
São Paulo, SP: São Paulo 010-057, Guarulhos 070-072, Campinas 130, São Bernardo do Campo 096-098, São José dos Campos 1221-1224, Ribeirão Preto 140, Sorocaba 180, Osasco 060-062, Santo André 090-092, Santos 110, Piracicaba 1340-1342, Bauru 170, São José do Rio Preto 150
Rio de Janeiro, RJ: Rio de Janeiro 200-229, Nova Iguaçu 260, Duque de Caxias 250-252, Campos dos Goytacazes 280, Niterói 240-243
Minas Gerais, MG: Belo Horizonte 301-319, Contagem 320-323, Juiz de Fora 360, Uberlândia 3840-3841, Montes Claros 3940
Bahia, BA: Salvador 400-419, Feira de Santana 440
Ceará, CE: Fortaleza 600-608
Amazonas, AM: Manaus 690
Distrito Federal, DF: Brasília 700-709
Paraná, PR: Curitiba 800-829, Londrina 860, Maringá 870
Pernambuco, PE: Recife 500-522, Olinda 530-533
Goiás, GO: Goiânia 740-748, Anápolis 750
Pará, PA: Belém 660-666
Rio Grande do Sul, RS: Porto Alegre 900-919, Caxias do Sul 950, Pelotas 960
Alagoas, AL: Maceió 570
Maranhão, MA: São Luís 650
Mato Grosso do Sul, MS: Campo Grande 790
Rio Grande do Norte, RN: Natal 590
Piauí, PI: Teresina 640
Paraíba, PB: João Pessoa 580, Campina Grande 5840-5843
Sergipe, SE: Aracaju 490
Mato Grosso, MT: Cuiabá 780
Rondônia, RO: Porto Velho 7680-7682
Amapá, AP: Macapá 6890
Santa Catarina, SC: Florianópolis 880, Joinville 8920-8923, Blumenau 890
Espírito Santo, ES: Vitória 290, Vila Velha 2910-2912`,

  CA: `
Ontario, ON: Toronto M4 M5 M6, Ottawa K1N K1R K1S K1Y K2P, Mississauga L5, Brampton L6P L6R L6S L6T L6V L6Y, Hamilton L8H L8K L8L L8M L8N L8P, London N5V N5W N5Y N6A N6B N6C, Markham L3P L3R L3S, Windsor N8W N8X N8Y N9A N9B, Kitchener N2A N2B N2E N2G N2H, Richmond Hill L4B L4C L4E, Oakville L6H L6J L6K L6L L6M, Burlington L7L L7M L7N L7P L7R, Oshawa L1G L1H L1J L1K, Greater Sudbury P3A P3B P3C P3E, Barrie L4M L4N, St. Catharines L2M L2N L2P L2R, Cambridge N1R N1S N1T, Guelph N1E N1G N1H, Kingston K7K K7L K7M, Thunder Bay P7A P7B P7C P7E, Waterloo N2J N2K N2L
Quebec, QC: Montréal H2 H3, Québec G1J G1K G1L G1R G1S, Laval H7, Gatineau J8P J8T J8V, Longueuil J4G J4H J4J J4K J4L, Saguenay G7H G7J, Lévis G6V G6W, Sherbrooke J1E J1G J1H J1J, Trois-Rivières G8Y G8Z G9A
Alberta, AB: Calgary T2, Edmonton T5 T6, Red Deer T4N T4P T4R, Lethbridge T1H T1J T1K
British Columbia, BC: Vancouver V5K V5L V5N V5T V6A V6B V6E V6K, Surrey V3R V3S V3T V3V V3W, Victoria V8R V8S V8T V8V V8W, Burnaby V5A V5B V5C V5E V5G V5H, Richmond V6X V6Y V7A V7C V7E, Kelowna V1W V1X V1Y, Abbotsford V2S V2T, Nanaimo V9R V9S V9T, Kamloops V2B V2C V2E
Manitoba, MB: Winnipeg R2H R2M R2W R3B R3C R3G R3M R3T
Saskatchewan, SK: Saskatoon S7H S7J S7K S7L S7M S7N, Regina S4N S4P S4R S4S S4T
Nova Scotia, NS: Halifax B3H B3J B3K B3L B3M
New Brunswick, NB: Moncton E1C E1E E1G, Saint John E2J E2K E2L, Fredericton E3A E3B
Newfoundland and Labrador, NL: St. John's A1A A1B A1C A1E
Prince Edward Island, PE: Charlottetown C1A C1E`,

  DE: `
Berlin, BE: Berlin 101-109 120-126 130-131 133-136
Hamburg, HH: Hamburg 201-203 220-227
Bremen, HB: Bremen 281-283, Bremerhaven 2757
Bayern, BY: München=Munich 803-809 812-819, Nürnberg 904, Augsburg 861, Würzburg 9707-9708, Regensburg 9304-9305, Ingolstadt 8505
Nordrhein-Westfalen, NW: Köln 506-509, Düsseldorf 402 404-406, Essen 451-453, Dortmund 441-443, Duisburg 470-472, Bochum 447-448, Wuppertal 421-423, Bielefeld 336-337, Bonn 531, Münster 481, Gelsenkirchen 458, Aachen 520, Mönchengladbach 410-411, Krefeld 4779-4780, Oberhausen 460-461, Hagen 580-581, Paderborn 3310
Hessen, HE: Frankfurt am Main 603-605, Wiesbaden 651, Kassel 341, Darmstadt 6428-6429
Baden-Württemberg, BW: Stuttgart 701 703-706, Mannheim 681-683, Karlsruhe 761, Freiburg im Breisgau=Freiburg 7910-7911, Heidelberg 6911-6912, Ulm 8907
Sachsen, SN: Dresden 010-013, Leipzig 041-043, Chemnitz 091
Niedersachsen, NI: Hannover 301 304-306, Braunschweig 3810-3812, Osnabrück 4907-4908, Oldenburg 2612-2613, Göttingen 3707-3708
Schleswig-Holstein, SH: Kiel 241, Lübeck 2355-2356
Sachsen-Anhalt, ST: Halle (Saale) 0610-0613, Magdeburg 3910-3912
Rheinland-Pfalz, RP: Mainz 5511-5513, Koblenz 5607
Thüringen, TH: Erfurt 9908-9909, Jena 0774
Mecklenburg-Vorpommern, MV: Rostock 1805 1810
Brandenburg, BB: Potsdam 1446-1448
Saarland, SL: Saarbrücken 6611-6613`,

  ES: `
Comunidad de Madrid, MD: Madrid 28001-28050, Móstoles 28931-28938, Alcalá de Henares 28801-28807, Fuenlabrada 28941-28946, Leganés 28911-28918, Getafe 28901-28907, Alcorcón 28921-28925
Cataluña, CT: Barcelona 08001-08042, L'Hospitalet de Llobregat 08901-08908, Badalona 08911-08918, Terrassa 08221-08228, Sabadell 08201-08208, Lleida 25001-25008, Tarragona 43001-43008, Girona 17001-17007
Comunidad Valenciana, VC: Valencia 46001-46026, Alicante 03001-03016, Elche 03201-03208, Castelló de la Plana 12001-12006
Andalucía, AN: Sevilla 41001-41020, Málaga 29001-29018, Córdoba 14001-14014, Granada 18001-18015, Jerez de la Frontera 11401-11408, Almería 04001-04009, Huelva 21001-21007, Marbella 29601-29604, Cádiz=Cadiz 11001-11012, Jaén 23001-23009
Aragón, AR: Zaragoza 50001-50018
Región de Murcia, MC: Murcia 30001-30011, Cartagena 30201-30205
Illes Balears, IB: Palma 07001-07015
Canarias, CN: Las Palmas de Gran Canaria 35001-35019, Santa Cruz de Tenerife 38001-38010
País Vasco, PV: Bilbao 48001-48015, Vitoria-Gasteiz=Gasteiz / Vitoria 01001-01010, San Sebastián=Donostia / San Sebastián 20001-20018
Castilla y León, CL: Valladolid 47001-47014, Burgos 09001-09007, Salamanca 37001-37008, León 24001-24010
Galicia, GA: Vigo 36201-36214, A Coruña 15001-15011, Ourense 32001-32005, Santiago de Compostela 15701-15707
Asturias, AS: Gijón 33201-33213, Oviedo 33001-33013
Navarra, NC: Pamplona 31001-31015
Cantabria, CB: Santander 39001-39012
Castilla-La Mancha, CM: Albacete 02001-02006, Toledo 45001-45007
La Rioja, RI: Logroño 26001-26007
Extremadura, EX: Badajoz 06001-06011`,

  FR: `
Île-de-France, IDF: Paris 75001-75020, Montreuil 93100, Boulogne-Billancourt 92100, Argenteuil 95100, Saint-Denis 93200, Nanterre 92000, Versailles 78000, Créteil 94000
Provence-Alpes-Côte d'Azur, PAC: Marseille 13001-13016, Nice 06000 06100 06200 06300, Toulon 83000 83100 83200, Aix-en-Provence 13090 13100, Avignon 84000, Cannes 06400
Auvergne-Rhône-Alpes, ARA: Lyon 69001-69009, Saint-Étienne 42000 42100, Grenoble 38000 38100, Clermont-Ferrand 63000 63100, Villeurbanne 69100, Valence 26000, Chambéry 73000
Occitanie, OCC: Toulouse 31000 31100 31200 31300 31400 31500, Montpellier 34000 34070 34080 34090, Nîmes 30000 30900, Perpignan 66000, Béziers 34500
Pays de la Loire, PDL: Nantes 44000 44100 44200 44300, Angers 49000 49100, Le Mans 72000 72100, Saint-Nazaire 44600
Grand Est, GES: Strasbourg 67000 67100 67200, Reims 51100, Metz 57000 57050 57070, Mulhouse 68100 68200, Nancy 54000, Colmar 68000
Nouvelle-Aquitaine, NAQ: Bordeaux 33000 33100 33200 33300 33800, Limoges 87000 87100, Poitiers 86000, Pau 64000, La Rochelle 17000
Normandie, NOR: Rouen 76000 76100, Le Havre 76600 76610 76620, Caen 14000
Hauts-de-France, HDF: Lille 59000 59800, Amiens 80000 80080 80090, Roubaix 59100, Tourcoing 59200, Calais 62100
Bretagne, BRE: Rennes 35000 35200 35700, Brest 29200, Quimper 29000
Bourgogne-Franche-Comté, BFC: Dijon 21000, Besançon 25000
Centre-Val de Loire, CVL: Tours 37000 37100 37200, Orléans 45000 45100, Bourges 18000`,

  GB: `
England, ENG: London E1-E17 N1-N19 NW1-NW11 SE1-SE27 SW2-SW20 W2-W14, Birmingham B1-B21, Liverpool L1-L19, Sheffield S1-S14, Leeds LS1-LS17, Bristol BS1-BS11, Manchester M1-M4 M11-M16, Leicester LE1-LE5, Bradford BD1-BD10, Coventry CV1-CV6, Nottingham NG1-NG3 NG5-NG8, Reading RG1-RG2, Kingston upon Hull HU1-HU9, Preston PR1-PR2, Newcastle upon Tyne NE1-NE7, Southend-on-Sea SS1-SS2, Brighton BN1-BN2, Derby DE1 DE21-DE24, Southampton SO14-SO19, Wolverhampton WV1-WV4, Plymouth PL1-PL7, Stoke-on-Trent ST1-ST4, Milton Keynes MK4-MK10, Northampton NN1-NN5, Luton LU1-LU4, Portsmouth PO1-PO6, Swindon SN1-SN3, Ipswich IP1-IP4, Wigan WN1 WN3, Warrington WA1-WA2, Sunderland SR1-SR6, Slough SL1-SL2, Bournemouth BH1-BH11, Peterborough PE1-PE4, Oxford OX1-OX4, York YO1 YO10 YO24 YO31, Huddersfield HD1-HD5, Cambridge CB1-CB5, Blackpool FY1-FY4, Norwich NR1-NR7, Middlesbrough TS1 TS3-TS5, Bolton BL1-BL3, Gloucester GL1-GL2, Exeter EX1-EX4, Bath BA1-BA2
Scotland, SCT: Glasgow G1-G5 G11-G15, Edinburgh EH1-EH17, Aberdeen AB10-AB11 AB24-AB25, Dundee DD1-DD5, Inverness IV1-IV3
Wales, WLS: Cardiff CF10-CF11 CF23-CF24, Swansea SA1-SA2, Newport NP19-NP20
Northern Ireland, NIR: Belfast BT1-BT15`,

  IN: `
Maharashtra, MH: Mumbai 400001-400022, Pune 411001-411009, Nagpur 440001-440003, Nashik 422001-422003, Thane 400601-400607, Solapur 413001-413004
Delhi, DL: Delhi 110001-110035
Karnataka, KA: Bengaluru 560001-560013, Mysuru=Mysore 570001-570005
Telangana, TG: Hyderabad 500001-500008, Warangal 506002
Gujarat, GJ: Ahmedabad 380001-380002 380004-380009, Surat 395001-395010, Vadodara 390001-390004, Rajkot 360001-360005, Bhavnagar 364001-364002
Tamil Nadu, TN: Chennai 600001-600008, Coimbatore 641001-641009, Madurai 625001-625004, Tiruchirappalli 620001-620006, Salem 636001-636005
West Bengal, WB: Kolkata 700001-700010, Howrah=Hāora 711101-711104
Uttar Pradesh, UP: Kanpur 208001-208007, Lucknow 226001-226008, Agra 282001-282005, Meerut 250001-250004, Ghaziabad 201001-201002, Varanasi 221001-221005, Prayagraj=Allahābād 211001-211004, Bareilly 243001
Rajasthan, RJ: Jaipur 302001-302006, Jodhpur 342001, Kota 324001-324002
Madhya Pradesh, MP: Indore 452001-452003, Bhopal 462001-462004, Jabalpur 482001-482003, Gwalior 474001-474004
Bihar, BR: Patna 800001-800004
Punjab, PB: Ludhiana 141001-141003, Amritsar 143001, Jalandhar 144001-144004
Jharkhand, JH: Jamshedpur 831001-831005, Dhanbad 826001, Ranchi 834001-834004
Haryana, HR: Faridabad 121001-121004
Andhra Pradesh, AP: Visakhapatnam 530001-530005, Vijayawada 520001-520004
Chandigarh, CH: Chandigarh 160017 160019 160022
Assam, AS: Guwahati 781001-781009
Kerala, KL: Thiruvananthapuram 695001-695006, Kochi=Cochin 682001-682006, Kozhikode 673001-673006
Odisha, OR: Bhubaneswar=Bhubaneshwar 751001-751004
Chhattisgarh, CT: Raipur 492001`,

  IT: `
Lazio, 62: Roma=Rome 00151-00159 00161-00169 00181-00189, Latina 04100
Lombardia, 25: Milano=Milan 20121-20129 20131-20139, Brescia 25121-25129, Monza 20900, Bergamo 24121-24129, Como 22100, Varese 21100
Campania, 72: Napoli=Naples 80121-80129 80131-80139, Salerno 84121-84129
Piemonte, 21: Torino=Turin 10121-10129 10131-10139, Novara 28100, Alessandria 15121-15122
Sicilia, 82: Palermo 90121-90129, Catania 95121-95129, Messina 98121-98129, Siracusa 96100
Liguria, 42: Genova=Genoa 16121-16129, La Spezia 19121-19126
Emilia-Romagna, 45: Bologna 40121-40129, Parma 43121-43126, Modena 41121-41126, Reggio Emilia=Reggio nell'Emilia 42121-42124, Rimini 47921-47924, Ferrara 44121-44124, Forlì 47121-47122, Piacenza 29121-29122, Ravenna 48121-48125
Toscana, 52: Firenze=Florence 50121-50127, Prato 59100, Livorno 57121-57128, Pisa 56121-56128, Arezzo 52100, Lucca 55100
Puglia, 75: Bari 70121-70129, Taranto 74121-74123, Foggia 71121-71122, Lecce 73100, Brindisi 72100
Veneto, 34: Verona 37121-37129, Padova 35121-35129, Venezia=Venice 30121-30125, Vicenza 36100, Treviso 31100
Friuli-Venezia Giulia, 36: Trieste 34121-34129, Udine 33100
Calabria, 78: Reggio Calabria 89121-89129, Catanzaro 88100
Sardegna, 88: Cagliari 09121-09129, Sassari 07100
Trentino-Alto Adige, 32: Trento 38121-38123, Bolzano 39100
Umbria, 55: Perugia 06121-06129, Terni 05100
Abruzzo, 65: Pescara 65121-65129
Marche, 57: Ancona 60121-60129`,

  JP: `
Tokyo/東京都, 13: Tokyo/新宿区 160-162, Hachioji/八王子市 192-193, Machida/町田市 194-195
Kanagawa/神奈川県, 14: Yokohama/横浜市 220-227 230-236, Kawasaki/川崎市 210-216, Fujisawa/藤沢市 251, Yokosuka/横須賀市 237-239
Osaka/大阪府, 27: Osaka/大阪市 530-547, Sakai/堺市 590-593, Hirakata/枚方市 573, Toyonaka/豊中市 560-561
Aichi/愛知県, 23: Nagoya/名古屋市 450-451 453-468, Toyota/豊田市 471, Toyohashi/豊橋市 440, Okazaki/岡崎市 444
Hokkaido/北海道, 01: Sapporo/札幌市 001-007 060 062-065, Asahikawa/旭川市 070, Hakodate/函館市 040-042
Fukuoka/福岡県, 40: Fukuoka/福岡市 810 812-815, Kitakyushu/北九州市 801-808, Kurume/久留米市 830
Hyogo/兵庫県, 28: Kobe/神戸市 650-655 657-658, Himeji/姫路市 670, Amagasaki/尼崎市 660-661
Kyoto/京都府, 26: Kyoto/京都市 600-607
Saitama/埼玉県, 11: Saitama/さいたま市 330-331 336-339, Kawaguchi/川口市 332-334, Kawagoe/川越市 350
Hiroshima/広島県, 34: Hiroshima/広島市 730-734, Fukuyama/福山市 720-721
Miyagi/宮城県, 04: Sendai/仙台市 980 982-984
Chiba/千葉県, 12: Chiba/千葉市 260-267, Matsudo/松戸市 270-271, Kashiwa/柏市 277
Niigata/新潟県, 15: Niigata/新潟市 950-951
Shizuoka/静岡県, 22: Hamamatsu/浜松市 430 432-435, Shizuoka/静岡市 420 422 424
Kumamoto/熊本県, 43: Kumamoto/熊本市 860 862
Okayama/岡山県, 33: Okayama/岡山市 700 702-704, Kurashiki/倉敷市 710-713
Kagoshima/鹿児島県, 46: Kagoshima/鹿児島市 890 892
Ehime/愛媛県, 38: Matsuyama/松山市 790
Oita/大分県, 44: Oita/大分市 870
Ishikawa/石川県, 17: Kanazawa/金沢市 920-921
Tochigi/栃木県, 09: Utsunomiya/宇都宮市 320
Kagawa/香川県, 37: Takamatsu/高松市 760
Toyama/富山県, 16: Toyama/富山市 930-931
Nagasaki/長崎県, 42: Nagasaki/長崎市 850 852
Gifu/岐阜県, 21: Gifu/岐阜市=Gifu-shi 500 502
Miyazaki/宮崎県, 45: Miyazaki/宮崎市 880
Nara/奈良県, 29: Nara/奈良市=Nara-shi 630-631
Nagano/長野県, 20: Nagano/長野市 380
Okinawa/沖縄県, 47: Naha/那覇市 900 902`,

  NL: `
Noord-Holland, NH: Amsterdam 1011-1019 1051-1059 1071-1079, Haarlem 2011-2015, Hoofddorp 2131-2135, Alkmaar 1811-1817, Hilversum 1211-1218, Purmerend 1441-1448, Amstelveen 1181-1188, Zaandam 1501-1509, Hoorn 1621-1625, Den Helder 1781-1785
Zuid-Holland, ZH: Rotterdam 3011-3016 3021-3029 3031-3039, Den Haag=The Hague 2511-2518 2521-2526, Leiden 2311-2318, Dordrecht 3311-3319, Zoetermeer 2711-2719, Delft 2611-2614, Schiedam 3111-3119, Spijkenisse 3201-3208, Vlaardingen 3131-3138, Gouda 2801-2809, Alphen aan den Rijn 2401-2409
Utrecht, UT: Utrecht 3511-3515 3521-3527, Amersfoort 3811-3819, Nieuwegein 3431-3439, Veenendaal 3901-3907, Zeist 3701-3709
Groningen, GR: Groningen 9711-9718
Noord-Brabant, NB: Eindhoven 5611-5617, Tilburg 5011 5014 5017 5021 5025 5038, Breda 4811-4819, 's-Hertogenbosch 5211-5216, Roosendaal 4701-4708, Oss 5341-5349, Helmond 5701-5709, Bergen op Zoom 4611-4617
Flevoland, FL: Almere=Almere Stad 1311-1319, Lelystad 8223-8226
Gelderland, GE: Nijmegen 6511-6512 6521-6525, Arnhem 6811-6816, Apeldoorn 7311-7317, Ede 6711-6718, Doetinchem 7001-7009
Overijssel, OV: Enschede 7511-7514, Zwolle 8011-8017, Hengelo 7551-7559, Deventer 7411-7419, Almelo 7601-7609
Limburg, LI: Maastricht 6211-6219, Venlo 5911-5916, Heerlen 6411-6419, Roermond 6041-6045
Fryslân, FR: Leeuwarden 8911-8919
Drenthe, DR: Assen 9401-9408, Emmen 7811-7815
Zeeland, ZE: Middelburg 4331-4338`,
};
