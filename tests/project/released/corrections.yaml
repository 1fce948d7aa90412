# The cells of released workbooks that calculate differently today, by their row of docs/upgrading.md.
The criteria:
  38aa925/bearing_list: [List!S9, List!S10, List!S11, List!S12, List!S13, List!S14]
Axial load on deep groove bearings:
  bbd5dcf/bearing_life: [Life!K63, Life!S63, Working!G70]
  bbd5dcf/inside_a_bearing: [Inside!K56, Inside!S56, Working!G91]
A pass on an assumed cleanliness:
  38aa925/bearing_list: [List!D6, List!R11, Summary!F8, Summary!K8, Working!F7, Working!F9]
  bbd5dcf/bearing_list: [List!A8, List!C8, List!O16, List!V16, List!AD16, List!AE16, Working!G16, Working!G18, Working!G24]
Ratings of 28 common bearings:
  38aa925/bearing_list: [List!L9, List!M9, List!N9, List!P9, List!L12, List!M12]
  38aa925/bearing_selection: [Selection!F26, Selection!A29, Selection!C29, Selection!D29, Selection!E29, Selection!F29, Selection!G29, Selection!H29,
    Selection!I29, Selection!J29, Selection!A30, Selection!C30, Selection!D30, Selection!E30, Selection!F30, Selection!G30, Selection!H30,
    Selection!I30, Selection!J30, Selection!A31, Selection!C31, Selection!D31, Selection!E31, Selection!F31, Selection!G31, Selection!H31,
    Selection!I31, Selection!J31, Selection!A32, Selection!C32, Selection!D32, Selection!E32, Selection!F32, Selection!G32, Selection!H32,
    Selection!I32, Selection!J32, Selection!A33, Selection!C33, Selection!D33, Selection!E33, Selection!F33, Selection!G33, Selection!H33,
    Selection!I33, Selection!J33, Selection!A34, Selection!C34, Selection!D34, Selection!E34, Selection!F34, Selection!G34, Selection!H34,
    Selection!I34, Selection!J34, Selection!A35, Selection!C35, Selection!D35, Selection!E35, Selection!F35, Selection!G35, Selection!H35,
    Selection!I35, Selection!J35, Selection!A36, Selection!C36, Selection!D36, Selection!E36, Selection!F36, Selection!G36, Selection!H36,
    Selection!I36, Selection!J36, Selection!A37, Selection!C37, Selection!D37, Selection!E37, Selection!F37, Selection!G37, Selection!H37,
    Selection!I37, Selection!J37, Selection!A38, Selection!C38, Selection!D38, Selection!E38, Selection!F38, Selection!G38, Selection!H38,
    Selection!I38, Selection!J38, Selection!F41]
  38aa925/duty_cycle: ['Duty cycle'!F20, 'Duty cycle'!F21, 'Duty cycle'!F22, 'Duty cycle'!F23, 'Duty cycle'!E44, 'Duty cycle'!F44, 'Duty cycle'!J44,
    'Duty cycle'!L44, 'Duty cycle'!D45, 'Duty cycle'!E45, 'Duty cycle'!F45, 'Duty cycle'!I45, 'Duty cycle'!J45, 'Duty cycle'!L45, 'Duty cycle'!D46,
    'Duty cycle'!E46, 'Duty cycle'!F46, 'Duty cycle'!I46, 'Duty cycle'!J46, 'Duty cycle'!L46, 'Duty cycle'!D47, 'Duty cycle'!E47, 'Duty cycle'!F47,
    'Duty cycle'!I47, 'Duty cycle'!J47, 'Duty cycle'!L47, 'Duty cycle'!D48, 'Duty cycle'!E48, 'Duty cycle'!F48, 'Duty cycle'!I48, 'Duty cycle'!J48,
    'Duty cycle'!L48, 'Duty cycle'!E49, 'Duty cycle'!F58, 'Duty cycle'!F59, 'Duty cycle'!F60, 'Duty cycle'!F61, 'Duty cycle'!F68, 'Duty cycle'!F69]
  38aa925/lubrication: [Lubrication!F32, Lubrication!F68, Lubrication!F69, Lubrication!F70]
  bbd5dcf/bearing_list: [List!P14, List!Q14, List!R14, List!S14, List!AB14]
  bbd5dcf/bearing_selection: [Selection!U29, Selection!A32, Selection!F32, Selection!H32, Selection!J32, Selection!L32, Selection!O32, Selection!R32,
    Selection!U32, Selection!X32, Selection!AB32, Selection!A33, Selection!F33, Selection!H33, Selection!J33, Selection!O33, Selection!R33,
    Selection!U33, Selection!X33, Selection!AB33, Selection!A34, Selection!F34, Selection!H34, Selection!J34, Selection!O34, Selection!R34,
    Selection!U34, Selection!X34, Selection!AB34, Selection!A35, Selection!F35, Selection!H35, Selection!J35, Selection!O35, Selection!R35,
    Selection!U35, Selection!X35, Selection!AB35, Selection!A36, Selection!F36, Selection!H36, Selection!J36, Selection!L36, Selection!O36,
    Selection!R36, Selection!U36, Selection!X36, Selection!AB36, Selection!A37, Selection!F37, Selection!H37, Selection!J37, Selection!L37,
    Selection!O37, Selection!R37, Selection!U37, Selection!X37, Selection!AB37, Selection!A38, Selection!F38, Selection!H38, Selection!J38,
    Selection!L38, Selection!O38, Selection!R38, Selection!U38, Selection!X38, Selection!AB38, Selection!A39, Selection!F39, Selection!H39,
    Selection!J39, Selection!O39, Selection!R39, Selection!U39, Selection!X39, Selection!AB39, Selection!A40, Selection!F40, Selection!H40,
    Selection!J40, Selection!O40, Selection!R40, Selection!U40, Selection!X40, Selection!AB40, Selection!A41, Selection!F41, Selection!H41,
    Selection!J41, Selection!O41, Selection!R41, Selection!U41, Selection!X41, Selection!AB41, Selection!U44, Working!A19, Working!B19, Working!C19,
    Working!D19, Working!E19, Working!F19, Working!G19, Working!A20, Working!B20, Working!C20, Working!E20, Working!F20, Working!G20, Working!A21,
    Working!B21, Working!C21, Working!E21, Working!F21, Working!G21, Working!A22, Working!B22, Working!C22, Working!E22, Working!F22, Working!G22,
    Working!A23, Working!B23, Working!C23, Working!D23, Working!E23, Working!F23, Working!G23, Working!A24, Working!B24, Working!C24, Working!D24,
    Working!E24, Working!F24, Working!G24, Working!A25, Working!B25, Working!C25, Working!D25, Working!E25, Working!F25, Working!G25, Working!A26,
    Working!B26, Working!C26, Working!E26, Working!F26, Working!G26, Working!A27, Working!B27, Working!C27, Working!E27, Working!F27, Working!G27,
    Working!A28, Working!B28, Working!C28, Working!E28, Working!F28, Working!G28, Working!G35]
  bbd5dcf/duty_cycle: ['Duty cycle'!U41, 'Duty cycle'!U42, 'Duty cycle'!U43, 'Duty cycle'!U44, 'Duty cycle'!M51, 'Duty cycle'!P51, 'Duty cycle'!Z51,
    'Duty cycle'!AD51, 'Duty cycle'!J52, 'Duty cycle'!M52, 'Duty cycle'!P52, 'Duty cycle'!W52, 'Duty cycle'!Z52, 'Duty cycle'!AD52, 'Duty cycle'!J53,
    'Duty cycle'!M53, 'Duty cycle'!P53, 'Duty cycle'!W53, 'Duty cycle'!Z53, 'Duty cycle'!AD53, 'Duty cycle'!J54, 'Duty cycle'!M54, 'Duty cycle'!P54,
    'Duty cycle'!W54, 'Duty cycle'!Z54, 'Duty cycle'!AD54, 'Duty cycle'!J55, 'Duty cycle'!M55, 'Duty cycle'!P55, 'Duty cycle'!W55, 'Duty cycle'!Z55,
    'Duty cycle'!AD55, 'Duty cycle'!M56, 'Duty cycle'!U65, 'Duty cycle'!U66, 'Duty cycle'!U67, 'Duty cycle'!U68, 'Duty cycle'!U72, 'Duty cycle'!U73,
    Working!E28, Working!F28, Working!J28, Working!D29, Working!E29, Working!F29, Working!H29, Working!J29, Working!D30, Working!E30, Working!F30,
    Working!H30, Working!J30, Working!D31, Working!E31, Working!F31, Working!H31, Working!J31, Working!D32, Working!E32, Working!F32, Working!H32,
    Working!J32, Working!E33, Working!F33, Working!A49, Working!A50, Working!A51, Working!A52, Working!A59, Working!B59, Working!A60, Working!B60,
    Working!A61, Working!B61, Working!A62, Working!B62, Working!A63, Working!B63]
  bbd5dcf/lubrication: [Lubrication!U39, Lubrication!U40, Lubrication!U69, Lubrication!U70, Lubrication!U72, Lubrication!U73, Lubrication!U74,
    Lubrication!H87, Lubrication!K87, Working!G51, Working!G52]
  bbd5dcf/shaft_on_bearings: [Shaft!F85, Shaft!L85, Shaft!O85, Shaft!U85, Shaft!Y85, Shaft!F86, Shaft!L86, Shaft!O86, Shaft!U86, Shaft!Y86, Shaft!U99,
    Shaft!U100, Shaft!U102, Shaft!U103, Shaft!AA104, Working!A54, Working!C54, Working!A55, Working!C55, Working!B61, Working!C61, Working!D61,
    Working!B62, Working!C62, Working!D62, Working!B63, Working!C63, Working!D63, Working!B64, Working!C64, Working!D64, Working!B65, Working!C65,
    Working!D65, Working!B66, Working!C66, Working!D66, Working!B67, Working!C67, Working!D67, Working!B68, Working!C68, Working!D68, Working!B69,
    Working!C69, Working!D69, Working!B70, Working!C70, Working!D70, Working!B71, Working!C71, Working!D71, Working!B72, Working!C72, Working!D72,
    Working!B73, Working!C73, Working!D73, Working!B74, Working!C74, Working!D74, Working!B75, Working!C75, Working!D75, Working!B76, Working!C76,
    Working!D76, Working!B77, Working!C77, Working!D77, Working!B78, Working!C78, Working!D78, Working!B79, Working!C79, Working!D79, Working!B80,
    Working!C80, Working!D80, Working!B81, Working!C81, Working!D81, Working!B82, Working!C82, Working!D82, Working!B83, Working!C83, Working!D83,
    Working!B84, Working!C84, Working!D84, Working!B85, Working!C85, Working!D85, Working!B89, Working!B90, Working!B91, Working!B92, Working!B95,
    Working!B96, Working!B99, Working!B100, Working!G148, Working!G151, Points!B113, Points!C113, Points!D113, Points!E113, Points!F113, Points!G113,
    Points!H113, Points!I113, Points!J113, Points!K113, Points!L113, Points!M113, Points!N113, Points!O113, Points!P113, Points!Q113, Points!R113,
    Points!S113, Points!T113, Points!U113, Points!V113, Points!W113, Points!X113, Points!Y113, Points!Z113, Points!B118, Points!C118, Points!D118,
    Points!E118, Points!F118, Points!G118, Points!H118, Points!I118, Points!J118, Points!K118, Points!L118, Points!M118, Points!N118, Points!O118,
    Points!P118, Points!Q118, Points!R118, Points!S118, Points!T118, Points!U118, Points!V118, Points!W118, Points!X118, Points!Y118, Points!Z118]
