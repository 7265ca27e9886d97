using System.Collections.Frozen;
using Mortality.Domain.Names;

namespace Mortality.Domain.Places;

/// <summary>The three-letter code of ISO 3166 for a country as registers write it.</summary>
internal static class Countries
{
    // Names in French, English and Dutch, and former ones. The commoner have their short codes, and INSEE's.
    private const string Table = """
        AFG Afghanistan
        ALB Albanie|Albania|Albanië
        DZA Algérie|Algeria|Algerije|DZ|99352
        DEU Allemagne|Germany|Duitsland|Deutschland|Prusse|Prussia|Pruisen|RDA|RFA|DE|D|99109
        AND Andorre|Andorra
        AGO Angola
        SAU Arabie saoudite|Saudi Arabia
        ARG Argentine|Argentina|Argentinië|AR
        ARM Arménie|Armenia|Armenië
        AUS Australie|Australia|Australië|AU
        AUT Autriche|Austria|Oostenrijk|Autriche-Hongrie|AT|99110
        AZE Azerbaïdjan|Azerbaijan
        BGD Bangladesh
        BRB Barbade|Barbados
        BEL Belgique|Belgium|België|Belgien|BE|B|99131
        BEN Bénin|Dahomey
        BLR Biélorussie|Belarus|Wit-Rusland
        MMR Birmanie|Burma|Myanmar
        BOL Bolivie|Bolivia
        BIH Bosnie-Herzégovine|Bosnie|Bosnia and Herzegovina|Bosnia
        BRA Brésil|Brazil|Brazilië|BR
        BGR Bulgarie|Bulgaria|Bulgarije|BG
        BFA Burkina Faso|Burkina|Haute-Volta
        BDI Burundi
        KHM Cambodge|Cambodia|Cambodja
        CMR Cameroun|Cameroon|Kameroen
        CAN Canada|CA|99401
        CPV Cap-Vert|Cape Verde|Kaapverdië
        CAF République centrafricaine|Centrafrique|Central African Republic|Oubangui-Chari
        CHL Chili|Chile
        CHN Chine|China|CN
        CYP Chypre|Cyprus
        COL Colombie|Colombia
        COM Comores|Comoros
        COG Congo|Congo-Brazzaville
        COD République démocratique du Congo|Congo belge|Belgisch-Congo|Belgian Congo|Zaïre
        KOR Corée|Corée du Sud|Korea|South Korea
        CRI Costa Rica
        CIV Côte d'Ivoire|Ivory Coast|Ivoorkust
        HRV Croatie|Croatia|Kroatië|HR
        CUB Cuba
        DNK Danemark|Denmark|Denemarken|DK|99101
        DJI Djibouti
        DOM République dominicaine|Dominican Republic
        DMA Dominique|Dominica
        EGY Égypte|Egypt|Egypte|EG
        ECU Équateur|Ecuador
        ERI Érythrée|Eritrea
        ESP Espagne|Spain|Spanje|España|ES|E|99134
        EST Estonie|Estonia|Estland|EE
        USA États-Unis|États-Unis d'Amérique|United States|United States of America|Verenigde Staten|US|99404
        ETH Éthiopie|Ethiopia|Ethiopië
        FIN Finlande|Finland|FI
        FRA France|Frankrijk|Frankreich|France métropolitaine|France ou anciens territoires français|FR|F|99100
        GAB Gabon
        GMB Gambie|Gambia
        GEO Géorgie
        GHA Ghana
        GIB Gibraltar
        GRC Grèce|Greece|Griekenland|GR|EL|99126
        GLP Guadeloupe|GP
        GTM Guatemala
        GIN Guinée|Guinea
        GNB Guinée-Bissau|Guinea-Bissau
        GUY Guyana
        GUF Guyane|Guyane française|French Guiana|GF
        HTI Haïti|HT
        HND Honduras
        HKG Hong Kong
        HUN Hongrie|Hungary|Hongarije|HU|99112
        IND Inde|India|IN
        IDN Indonésie|Indonesia|Indonesië|Nederlands-Indië|Indes néerlandaises|Dutch East Indies
        IRQ Irak|Iraq
        IRN Iran|Perse
        IRL Irlande|Ireland|Ierland|IE|99136
        ISL Islande|Iceland|IJsland|IS
        ISR Israël|IL
        ITA Italie|Italy|Italië|Italia|IT|I|99127
        JAM Jamaïque|Jamaica
        JPN Japon|Japan|JP
        JOR Jordanie|Jordan
        KAZ Kazakhstan
        KEN Kenya|Kenia
        LAO Laos
        LVA Lettonie|Latvia|Letland|LV
        LBN Liban|Lebanon|Libanon|LB
        LBR Liberia
        LBY Libye|Libya|Libië
        LIE Liechtenstein
        LTU Lituanie|Lithuania|Litouwen|LT
        LUX Luxembourg|Luxemburg|LU|L|99137
        MKD Macédoine|Macédoine du Nord|North Macedonia
        MDG Madagascar|MG
        MYS Malaisie|Malaysia
        MLI Mali|Soudan français
        MLT Malte|Malta|MT
        MAR Maroc|Morocco|Marokko|MA|99350
        MTQ Martinique|MQ
        MUS Maurice|Île Maurice|Mauritius
        MRT Mauritanie|Mauritania
        MYT Mayotte|YT
        MEX Mexique|Mexico|MX
        MDA Moldavie|Moldova
        MCO Monaco|MC|99138
        MNG Mongolie|Mongolia
        MNE Monténégro
        MOZ Mozambique
        NPL Népal
        NIC Nicaragua
        NER Niger
        NGA Nigeria
        NOR Norvège|Norway|Noorwegen|NO|99103
        NCL Nouvelle-Calédonie|New Caledonia
        NZL Nouvelle-Zélande|New Zealand|Nieuw-Zeeland|NZ
        UGA Ouganda|Uganda
        UZB Ouzbékistan|Uzbekistan
        PAK Pakistan
        PSE Palestine|Palestina
        PAN Panama
        PRY Paraguay
        NLD Pays-Bas|Netherlands|The Netherlands|Nederland|Hollande|Holland|NL|99135
        PER Pérou|Peru
        PHL Philippines|Filipijnen
        POL Pologne|Poland|Polen|PL|99122
        PYF Polynésie française|French Polynesia|PF
        PRI Porto Rico|Puerto Rico
        PRT Portugal|PT|P|99139
        REU La Réunion|Réunion|RE
        ROU Roumanie|Romania|Roemenië|RO|99114
        GBR Royaume-Uni|United Kingdom|Verenigd Koninkrijk|Grande-Bretagne|Great Britain
        GBR Angleterre|England|Engeland|Écosse|Scotland|Pays de Galles|Wales
        GBR GB|UK|EW|99132
        RUS Russie|Russia|Rusland|RU|99123
        RWA Rwanda
        LCA Sainte-Lucie|Saint Lucia
        SMR Saint-Marin|San Marino
        SPM Saint-Pierre-et-Miquelon|PM
        SLV Salvador|El Salvador
        SEN Sénégal|SN
        SRB Serbie|Serbia|Servië|RS
        SYC Seychelles
        SLE Sierra Leone
        SGP Singapour|Singapore
        SVK Slovaquie|Slovakia|Slowakije|SK
        SVN Slovénie|Slovenia|Slovenië|SI
        SOM Somalie|Somalia
        SDN Soudan|Sudan
        LKA Sri Lanka|Ceylan|Ceylon
        SWE Suède|Sweden|Zweden|SE|99104
        CHE Suisse|Switzerland|Zwitserland|Schweiz|CH|99140
        SUR Suriname|Surinam|SR
        SYR Syrie|Syria|Syrië|SY
        TWN Taïwan
        TZA Tanzanie|Tanzania
        TCD Tchad|Chad
        CSK Tchécoslovaquie|Czechoslovakia|Tsjecho-Slowakije
        CZE Tchéquie|République tchèque|Czechia|Czech Republic|Tsjechië|CZ
        THA Thaïlande|Thailand|Siam
        TGO Togo
        TTO Trinité-et-Tobago|Trinidad and Tobago
        TUN Tunisie|Tunisia|Tunesië|TN|99351
        TUR Turquie|Turkey|Turkije|Empire ottoman|TR|99208
        UKR Ukraine|Oekraïne|UA
        SUN URSS|USSR|Union soviétique|Soviet Union|Sovjet-Unie
        URY Uruguay
        VUT Vanuatu|Nouvelles-Hébrides
        VEN Venezuela
        VNM Viêt Nam|Vietnam|Indochine|Tonkin|Annam|Cochinchine|VN
        WLF Wallis-et-Futuna|WF
        YEM Yémen
        YUG Yougoslavie|Yugoslavia|Joegoslavië
        ZAF Afrique du Sud|South Africa|Zuid-Afrika|ZA
        ZMB Zambie|Zambia
        ZWE Zimbabwe|Rhodésie
        """;

    private static readonly FrozenDictionary<string, string> Codes = Table
        .Split('\n', StringSplitOptions.TrimEntries)
        .SelectMany(
            line => line[4..].Split('|').Append(line[..3]),
            (line, name) => KeyValuePair.Create(Folding.Compact(name), line[..3])
        )
        .DistinctBy(pair => pair.Key)
        .ToFrozenDictionary();

    /// <summary>Null for text that names no country that we know.</summary>
    public static string? CodeOf(string? text) => text is null ? null : Codes.GetValueOrDefault(Folding.Compact(text));

    /// <summary>INSEE numbers every foreign country from 99101, and has 99999 for one that is not known.</summary>
    public static bool IsForeignToInsee(string text) =>
        text is ['9', '9', >= '1' and <= '5', >= '0' and <= '9', >= '0' and <= '9'] and not "99100";
}
