# The public contract of the functions. Written by tools/generate.py.
functions:
  BRG_BEARING:
    category: Bearing data
    summary: Name a bearing once, with the maker's figures or a catalogue, and point every formula at this cell.
    arguments:
    - {name: designation, unit: '', required: true}
    - name: figures
      unit: ''
      required: false
      choices: [bore, outside, width, C, C0, Cu, f0, e, Y, Y1, Y0, angle, load_centre, chamfer, mass, speed_limit, grease_speed, open_grease_speed, elements, element_diameter, pitch_diameter, length, inner_groove, outer_groove, inner_shoulder, outer_shoulder]
    - {name: catalog, unit: '', required: false}
    - {name: maker, unit: '', required: false}
    result_unit: ''
    source: Your own figures, your catalogue, and BRG_DATA's generic estimate
    example: =BRG_BEARING("NU 208", {"C [kN]",62;"C0 [kN]",53})
  BRG_DATA:
    category: Bearing data
    summary: Dimensions, ratings and factors of a bearing, from your catalogue or as a generic estimate.
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: item, unit: '', required: false}
    - {name: catalog, unit: '', required: false}
    - {name: maker, unit: '', required: false}
    items: {bore: mm, outside: mm, width: mm, C: N, C0: N, Cu: N, f0: '', e: '', Y: '', source: '', type: '', Y1: '', Y0: '', contact_angle: °, load_centre: mm, mass: kg, speed_limit: r/min, grease_speed: r/min, chamfer: mm, open_grease_speed: r/min}
    source: ISO 15, ISO 355 and ISO 104 (sizes); ISO 281:2007 and ISO 76:2006 (estimates)
    example: =BRG_DATA(6208, "outside")
  BRG_DECODE:
    category: Bearing data
    summary: 'Reads a bearing number: type, series, bore, seal, clearance, precision and the other codes.'
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: item, unit: '', required: false}
    items: {type: '', series: '', basic_number: '', dimension_series: '', bore: mm, contact_angle: °, axial_load: '', prefix: '', material: '', design: '', cage: '', seal: '', ring_shape: '', arrangement: '', spacer: mm, clearance: '', preload: '', precision: '', grease: '', maker: '', unknown: '', insulation: '', sleeve: '', shaft: mm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Tables 4.2 and 4.3; HCH bearing catalogue, engineering section, interchange tables
    example: =BRG_DECODE("6208-2RS/C3", "bore")
  BRG_DYNAMIC_RATING:
    category: Bearing data
    summary: 'Basic dynamic load rating C from a bearing''s internal geometry: radial, or axial for a thrust bearing.'
    arguments:
    - {name: elements, unit: '', required: true}
    - {name: element_diameter, unit: mm, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: rows, unit: '', required: false}
    result_unit: N
    source: ISO 281:2007; ISO/TR 1281-1:2008, clause 4
    example: =BRG_DYNAMIC_RATING(9, 7.94, 39.04)
  BRG_F0:
    category: Bearing data
    summary: Factor f0 of a ball bearing from its geometry, for the static rating and for BRG_PR.
    arguments:
    - {name: element_diameter, unit: mm, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: angle, unit: °, required: false}
    result_unit: ''
    source: ISO 76:2006, Table 1
    example: =BRG_F0(12, 60)
  BRG_FIND:
    category: Bearing data
    summary: Which bearings have this size, the nearest first. Leave out what you cannot measure.
    arguments:
    - {name: bore, unit: mm, required: false}
    - {name: outside, unit: mm, required: false}
    - {name: width, unit: mm, required: false}
    - name: bearing
      unit: ''
      required: false
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: catalog, unit: '', required: false}
    - {name: tolerance, unit: mm, required: false, default: 0.15}
    result_unit: table
    source: ISO 15, ISO 104 and ISO 355; the sizes of BRG_DATA
    example: =BRG_FIND(35, 72, 17)
  BRG_INTERCHANGE:
    category: Bearing data
    summary: Respells a bearing number for another maker. It does not say that this maker offers the bearing.
    arguments:
    - {name: designation, unit: '', required: true}
    - name: maker
      unit: ''
      required: true
      choices: [SKF, FAG, NSK, NTN, Koyo, Nachi, NMB, SNR, HCH, Torrington, GOST]
    result_unit: ''
    source: HCH bearing catalogue, engineering section, interchange tables
    example: =BRG_INTERCHANGE("6208-2RS1/C3", "NTN")
  BRG_STATIC_RATING:
    category: Bearing data
    summary: 'Basic static load rating C0 from a bearing''s internal geometry: radial, or axial for a thrust bearing.'
    arguments:
    - {name: elements, unit: '', required: true}
    - {name: element_diameter, unit: mm, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: rows, unit: '', required: false}
    result_unit: N
    source: ISO 76:2006
    example: =BRG_STATIC_RATING(27, 7.5, 82.076, "angular contact 40")
  BRG_CLEARANCE:
    category: Clearance
    summary: The radial internal clearance of an unmounted deep groove, cylindrical or spherical roller bearing.
    arguments:
    - {name: bore, unit: mm, required: true}
    - name: group
      unit: ''
      required: true
      choices: [C2, CN, C3, C4, C5, CM, MC1, MC2, MC3, MC4, MC5, MC6]
    - {name: item, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: tapered_bore
      unit: ''
      required: false
      choices: ['yes', 'no']
    items: {min: µm, max: µm}
    source: ISO 5753-1; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 9.1
    example: =BRG_CLEARANCE(40, "C3")
  BRG_CLEARANCE_GROUP:
    category: Clearance
    summary: The smallest clearance group, of C2, CN, C3, C4 and C5, whose operating clearance stays positive.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - {name: shaft, unit: '', required: true}
    - {name: housing, unit: '', required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: temperature_difference, unit: K, required: false, default: 10}
    - name: basis
      unit: ''
      required: false
      default: min
      choices: [min, probable_min, mean]
    - name: precision
      unit: ''
      required: false
      default: P0
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - name: method
      unit: ''
      required: false
      default: geometry
      choices: [geometry, rule]
    - {name: shaft_bore, unit: mm, required: false}
    - {name: housing_outside, unit: mm, required: false}
    - name: housing_material
      unit: ''
      required: false
      default: steel
      choices: [steel, cast iron, aluminium, bronze]
    - {name: housing_temperature, unit: °C, required: false, default: 20}
    result_unit: ''
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §9.2; ISO 5753-1
    example: =BRG_CLEARANCE_GROUP(40, 80, "k5", "H7", "deep groove", 5)
  BRG_CLEARANCE_LOSS_FIT:
    category: Clearance
    summary: 'The clearance that a tight ring takes, by geometry: an inner raceway grows, an outer one shrinks.'
    arguments:
    - {name: interference, unit: µm, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - name: ring
      unit: ''
      required: false
      default: inner
      choices: [inner, outer]
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: seat, unit: mm, required: false}
    - {name: raceway, unit: mm, required: false}
    - name: material
      unit: ''
      required: false
      default: steel
      choices: [steel, cast iron, aluminium, bronze]
    - {name: modulus, unit: MPa, required: false}
    - {name: poisson, unit: '', required: false}
    result_unit: µm
    source: Lamé's equations; NTN, Precision Rolling Bearings, technical data, eq. 6.10
    example: =BRG_CLEARANCE_LOSS_FIT(2, 100, 150, "outer", "cylindrical roller", 200, 137)
  BRG_CLEARANCE_LOSS_RULE:
    category: Clearance
    summary: An estimate of the clearance that one tight ring takes, by the rule of thumb, for any type of bearing.
    arguments:
    - {name: interference, unit: µm, required: true}
    - {name: item, unit: '', required: false}
    items: {min: µm, mean: µm, max: µm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 9.2
    example: =BRG_CLEARANCE_LOSS_RULE(20)
  BRG_CLEARANCE_LOSS_TEMPERATURE:
    category: Clearance
    summary: The clearance that is lost when the inner ring and rolling elements run warmer than the outer ring.
    arguments:
    - {name: temperature_difference, unit: K, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: raceway, unit: mm, required: false}
    result_unit: µm
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 9.3 to 9.5
    example: =BRG_CLEARANCE_LOSS_TEMPERATURE(10, 40, 80)
  BRG_END_PLAY:
    category: Clearance
    summary: The end play or preload of two opposed tapered or angular contact bearings, mounted and warm. Their geometry is a generic estimate, unless BRG_BEARING gives it.
    arguments:
    - name: bearing1
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: bearing2
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: arrangement
      unit: ''
      required: true
      choices: [back-to-back, face-to-face]
    - {name: span, unit: mm, required: true}
    - {name: play, unit: µm, required: true}
    - {name: item, unit: '', required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [shaft_temperature, housing_temperature, setting_temperature, shaft_fit, housing_fit, shaft_interference, housing_interference, housing_material, housing_expansion, preload]
    items: {mounted: µm, operating: µm, preload: N, fit_loss: µm, temperature_loss: µm, operating_min: µm, operating_max: µm, neutral_span: mm, source: ''}
    source: Timken, Engineering Manual; Lamé's equations; Hertz contact
    example: =BRG_END_PLAY(32211, 32211, "DF", 200, 150, "mounted", "shaft fit=m6")
  BRG_MEASURED_CLEARANCE:
    category: Clearance
    summary: What a gauge should read for a deep groove bearing's clearance, under the standard measuring load.
    arguments:
    - {name: bore, unit: mm, required: true}
    - name: group
      unit: ''
      required: true
      choices: [C2, CN, C3, C4, C5, CM, MC1, MC2, MC3, MC4, MC5, MC6]
    - {name: item, unit: '', required: false}
    items: {min: µm, max: µm, load: N, added_to_min: µm, added_to_max: µm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Tables 9.1 and 9.2
    example: =BRG_MEASURED_CLEARANCE(40, "C3", "min")
  BRG_OPERATING_CLEARANCE:
    category: Clearance
    summary: The radial clearance that its fits and a warmer inner ring leave a bearing; negative is preload.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - {name: shaft, unit: '', required: true}
    - {name: housing, unit: '', required: true}
    - name: group
      unit: ''
      required: true
      choices: [C2, CN, C3, C4, C5, CM, MC1, MC2, MC3, MC4, MC5, MC6]
    - {name: item, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: temperature_difference, unit: K, required: false, default: 10}
    - name: precision
      unit: ''
      required: false
      default: P0
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - name: method
      unit: ''
      required: false
      default: geometry
      choices: [geometry, rule]
    - {name: shaft_bore, unit: mm, required: false}
    - {name: housing_outside, unit: mm, required: false}
    - name: housing_material
      unit: ''
      required: false
      default: steel
      choices: [steel, cast iron, aluminium, bronze]
    - {name: housing_temperature, unit: °C, required: false, default: 20}
    items: {min: µm, mean: µm, max: µm, probable_min: µm, probable_max: µm, fit_loss: µm, temperature_loss: µm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 9.1 to 9.5; ISO 5753-1; ISO 286-1; ISO 492
    example: =BRG_OPERATING_CLEARANCE(40, 80, "k5", "H7", "C3", "mean")
  BRG_ALLOWABLE_AXIAL_LOAD:
    category: Contact and stiffness
    summary: The static axial load that a deep groove or angular contact ball bearing can take. Geometry that you leave out is a generic estimate for the designation, and the shoulder limit is then only a rough guide.
    arguments:
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - name: stress_limit
      unit: MPa
      required: false
      default: 4200
      choices: [standard, spindle, precision]
    - {name: elements, unit: '', required: false}
    - {name: element_diameter, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    - {name: radial_clearance, unit: µm, required: false}
    - {name: inner_shoulder, unit: mm, required: false}
    - {name: outer_shoulder, unit: mm, required: false}
    items: {allowable: N, by_shoulder: N, by_stress: N, limited_by: '', angle: °, source: ''}
    source: Hertz contact; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §7.4; NTN catalogue, chapter 17, Technical data, §17.4; NTN, Precision Rolling Bearings, technical data, §3.2
    example: =BRG_ALLOWABLE_AXIAL_LOAD("7208B", "limited_by", 2000)
  BRG_AXIAL_CLEARANCE:
    category: Contact and stiffness
    summary: Axial clearance (end play) from radial clearance. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - {name: radial_clearance, unit: µm, required: true}
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: element_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    result_unit: µm
    source: Groove geometry, in place of the charts of NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §9.4; NTN catalogue, chapter 17, Technical data, §17.1
    example: =BRG_AXIAL_CLEARANCE(20, "deep groove", 10, , 0.52, 0.53)
  BRG_AXIAL_DISPLACEMENT:
    category: Contact and stiffness
    summary: Axial displacement of a bearing of known geometry under an axial load. For a designation alone, use BRG_AXIAL_STIFFNESS.
    arguments:
    - {name: Fa, unit: N, required: true}
    - {name: elements, unit: '', required: true}
    - {name: element_diameter, unit: mm, required: true}
    - {name: angle, unit: °, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: length, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    - name: constant_angle
      unit: ''
      required: false
      default: false
      choices: ['yes', 'no']
    result_unit: µm
    source: Hertz contact, in place of the charts of NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §9.5, 9.6; NTN catalogue, chapter 17, Technical data, §17.2, 17.3
    example: =BRG_AXIAL_DISPLACEMENT(10000, 20, 8, 15, "tapered", 12)
  BRG_AXIAL_STIFFNESS:
    category: Contact and stiffness
    summary: Axial stiffness, displacement, contact angle and stress of a bearing under an axial load. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - {name: Fa, unit: N, required: true}
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - {name: elements, unit: '', required: false}
    - {name: element_diameter, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    - {name: radial_clearance, unit: µm, required: false}
    - name: constant_angle
      unit: ''
      required: false
      default: false
      choices: ['yes', 'no']
    items: {stiffness: N/µm, displacement: µm, angle: °, element_load: N, stress: MPa, source: ''}
    source: Hertz contact, in place of the charts of NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §9.5, 9.6; NTN catalogue, chapter 17, Technical data, §17.2, 17.3; NTN, Precision Rolling Bearings, technical data, §2.3
    example: =BRG_AXIAL_STIFFNESS(10000, "tapered 15", "stiffness", 20, 8, 60, , 12)
  BRG_CONTACT_STRESS:
    category: Contact and stiffness
    summary: Hertz stress and contact size of one ball or roller. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - {name: element_load, unit: N, required: true}
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - {name: element_diameter, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    items: {max: MPa, inner: MPa, outer: MPa, a_inner: mm, b_inner: mm, a_outer: mm, b_outer: mm, source: ''}
    source: Hertz contact; NTN, Precision Rolling Bearings, technical data, §3.2
    example: =BRG_CONTACT_STRESS(10000, "cylindrical", "max", 10, 60, , 10)
  BRG_ELEMENT_LOADS:
    category: Contact and stiffness
    summary: The load, contact angle and stress of each ball or roller. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: clearance, unit: µm, required: false, default: 0}
    - {name: tilt, unit: °, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, n, moment, cross_moment, preload, rotating, elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove, material, row_spacing, inner_shoulder, outer_shoulder, modulus, edge_factor]
    result_unit: table
    source: In the manner of ISO/TS 16281:2008, with Hertz contact
    example: =BRG_ELEMENT_LOADS("6305", 0, 0)
  BRG_GEOMETRY:
    category: Contact and stiffness
    summary: The generic estimate of a bearing's internal geometry, as the stiffness and preload functions use it. Never use it for defect frequencies.
    arguments:
    - name: designation
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    items: {elements: '', element_diameter: mm, pitch_diameter: mm, contact_angle: °, length: mm, inner_groove: '', outer_groove: '', source: ''}
    source: Generic estimate from the boundary dimensions and typical proportions
    example: =BRG_GEOMETRY("6208", "pitch_diameter")
  BRG_LOAD_DISTRIBUTION:
    category: Contact and stiffness
    summary: 'What clearance, preload and tilt do inside a bearing: displacements, highest element load, stress and reference life. Geometry and C that you leave out are a generic estimate for the designation.'
    arguments:
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: item, unit: '', required: false}
    - {name: clearance, unit: µm, required: false, default: 0}
    - {name: tilt, unit: °, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, n, moment, cross_moment, preload, rotating, elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove, material, row_spacing, inner_shoulder, outer_shoulder, modulus, edge_factor]
    items: {radial: µm, axial: µm, tilt: °, Qmax: N, stress: MPa, L10r: million revolutions, Pref: N, L10rh: h, moment: N·mm, angle: °, loaded: '', message: '', source: ''}
    source: In the manner of ISO/TS 16281:2008, with Hertz contact
    example: =BRG_LOAD_DISTRIBUTION("6305", 1000, 0, "loaded", 10)
  BRG_PRELOAD:
    category: Contact and stiffness
    summary: The preload that a set gets from an axial offset, such as a difference between its spacers. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - {name: offset, unit: µm, required: true}
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: arrangement
      unit: ''
      required: false
      choices: [DB, DF, DT, DBT, DFT, DBTT, DTBT, DTFT, DTBTT]
    - {name: elements, unit: '', required: false}
    - {name: element_diameter, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    - {name: radial_clearance, unit: µm, required: false}
    - name: constant_angle
      unit: ''
      required: false
      default: false
      choices: ['yes', 'no']
    result_unit: N
    source: Hertz contact; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §9.3; NTN, Precision Rolling Bearings, technical data, §2.3
    example: =BRG_PRELOAD(20, "tapered 15", "DB", 20, 8, 60, , 12)
  BRG_PRELOADED_SET:
    category: Contact and stiffness
    summary: Loads, displacement, stiffness and lift-off load of a preloaded set of like bearings. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - {name: preload, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - name: arrangement
      unit: ''
      required: false
      choices: [DB, DF, DT, DBT, DFT, DBTT, DTBT, DTFT, DTBTT]
    - name: method
      unit: ''
      required: false
      default: fixed position
      choices: [fixed position, spring]
    - {name: elements, unit: '', required: false}
    - {name: element_diameter, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    - {name: radial_clearance, unit: µm, required: false}
    - name: constant_angle
      unit: ''
      required: false
      default: false
      choices: ['yes', 'no']
    items: {load1: N, load2: N, displacement: µm, axial_stiffness: N/µm, radial_stiffness: N/µm, lift_off: N, reverse_lift_off: N, offset: µm, angle1: °, angle2: °, stress: MPa, source: ''}
    source: Hertz contact; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §9.3; NTN, Precision Rolling Bearings, technical data, §2.3
    example: =BRG_PRELOADED_SET(500, 0, "7014C", "lift_off", , , , , , , , , , , , TRUE)
  BRG_RADIAL_STIFFNESS:
    category: Contact and stiffness
    summary: Radial stiffness, displacement, load zone and stress of a bearing under a radial load. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - {name: Fr, unit: N, required: true}
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - {name: elements, unit: '', required: false}
    - {name: element_diameter, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    - {name: radial_clearance, unit: µm, required: false, default: 0}
    items: {stiffness: N/µm, displacement: µm, load_zone: °, element_load: N, stress: MPa, source: ''}
    source: Hertz contact and Sjövall's load distribution; NTN, Precision Rolling Bearings, technical data, §2.3
    example: =BRG_RADIAL_STIFFNESS(3200, "6208", "load_zone")
  BRG_SPRING_PRELOAD:
    category: Contact and stiffness
    summary: Spring force that keeps the deep groove ball bearings of a small motor or shaft quiet.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    items: {min: N, max: N, standstill: N}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 9.3; SKF, Preloading with springs
    example: =BRG_SPRING_PRELOAD(20, "max")
  BRG_STIFFNESS_MATRIX:
    category: Contact and stiffness
    summary: The 5 × 5 tangent stiffness of a loaded bearing, about its middle. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: clearance, unit: µm, required: false, default: 0}
    - {name: tilt, unit: °, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, n, moment, cross_moment, preload, rotating, elements, element_diameter, pitch_diameter, angle, length, inner_groove, outer_groove, material, row_spacing, inner_shoulder, outer_shoulder, modulus, edge_factor]
    result_unit: table
    source: In the manner of ISO/TS 16281:2008, with Hertz contact
    example: =BRG_STIFFNESS_MATRIX("7208B", 0, 5000)
  BRG_DRIVE_UP:
    category: Fits
    summary: How to mount a spherical roller or self-aligning ball bearing with a tapered bore, and on which sleeve.
    arguments:
    - name: designation
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - {name: measured, unit: µm, required: false}
    - name: maker
      unit: ''
      required: false
      choices: [SKF 6000, SKF 17000, NSK, NTN, NTN ULTAGE]
    items: {reduction_min: µm, reduction_max: µm, residual: µm, drive_up_min: mm, drive_up_max: mm, nut_angle: °, sleeve: '', shaft: mm, nut: '', housing: '', stop_min: µm, stop_max: µm, unmounted_min: µm, unmounted_max: µm, source: ''}
    source: The makers' tables in BRG_TABLE("drive_up_spherical") and its neighbours
    example: =BRG_DRIVE_UP("22215 EK", "stop_max", 80)
  BRG_EFFECTIVE_INTERFERENCE:
    category: Fits
    summary: What is left of a measured interference once mounting has smoothed the surfaces.
    arguments:
    - {name: interference, unit: µm, required: true}
    - {name: diameter, unit: mm, required: true}
    - name: finish
      unit: ''
      required: false
      default: ground
      choices: [ground, turned]
    - {name: smoothing, unit: µm, required: false}
    result_unit: µm
    source: NTN, Precision Rolling Bearings, technical data, eq. 6.4; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §8.4
    example: =BRG_EFFECTIVE_INTERFERENCE(2, 100)
  BRG_FIT:
    category: Fits
    summary: The interference of a bearing on a shaft or in a housing, as worst case and as 3σ; negative is loose.
    arguments:
    - {name: size, unit: mm, required: true}
    - {name: tolerance, unit: '', required: true}
    - {name: item, unit: '', required: false}
    - name: precision
      unit: ''
      required: false
      default: P0
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - name: bearing
      unit: ''
      required: false
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    items: {min: µm, mean: µm, max: µm, probable_min: µm, probable_max: µm}
    source: ISO 286-1; ISO 492; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §8.2 and §9.2
    example: =BRG_FIT(150, "p6", "max")
  BRG_FIT_AT_TEMPERATURE:
    category: Fits
    summary: The interference of a ring when it is warm or cold, in a housing or on a shaft of another metal.
    arguments:
    - {name: interference, unit: µm, required: true}
    - {name: diameter, unit: mm, required: true}
    - {name: temperature, unit: °C, required: true}
    - name: material
      unit: ''
      required: true
      choices: [steel, cast iron, aluminium, bronze]
    - name: ring
      unit: ''
      required: false
      default: outer
      choices: [inner, outer]
    - {name: seat_temperature, unit: °C, required: false}
    - {name: expansion, unit: 1/K, required: false}
    result_unit: µm
    source: Linear thermal expansion; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 9.3 for bearing steel
    example: =BRG_FIT_AT_TEMPERATURE(30, 100, 80, "aluminium")
  BRG_FIT_PRESSURE:
    category: Fits
    summary: Pressure between a ring and its shaft or housing, from the effective interference; 0 for a loose fit.
    arguments:
    - {name: interference, unit: µm, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - name: ring
      unit: ''
      required: false
      default: inner
      choices: [inner, outer]
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: seat, unit: mm, required: false}
    - {name: raceway, unit: mm, required: false}
    - name: material
      unit: ''
      required: false
      default: steel
      choices: [steel, cast iron, aluminium, bronze]
    - {name: modulus, unit: MPa, required: false}
    - {name: poisson, unit: '', required: false}
    result_unit: MPa
    source: Lamé's equations; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 8.5; NTN catalogue, chapter 17, Technical data, Table 17.5.1
    example: =BRG_FIT_PRESSURE(1.9608, 100, 150)
  BRG_HOOP_STRESS:
    category: Fits
    summary: The largest hoop stress that a fit causes in a ring, against its limit.
    arguments:
    - {name: pressure, unit: MPa, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - name: ring
      unit: ''
      required: false
      default: inner
      choices: [inner, outer]
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: raceway, unit: mm, required: false}
    - name: steel
      unit: ''
      required: false
      default: through hardened
      choices: [through hardened, carburised]
    items: {stress: MPa, limit: MPa, utilisation: ''}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §8.3 and Table 8.5
    example: =BRG_HOOP_STRESS(10, 100, 150)
  BRG_HOUSING_CLASS:
    category: Fits
    summary: The recommended tolerance class of a steel or cast iron housing, for a bearing of class 0 or 6.
    arguments:
    - name: load
      unit: ''
      required: true
      choices: [light, normal, heavy, shock]
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: rotating_load
      unit: ''
      required: false
      choices: [inner ring, outer ring, indeterminate, axial]
    - name: need
      unit: ''
      required: false
      default: standard
      choices: [standard, precision, quiet, hot shaft, thin housing]
    result_unit: ''
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 8.3; for thrust bearings, Bearing Centre's table of seats
    example: =BRG_HOUSING_CLASS("normal")
  BRG_INTERFERENCE_LIMIT:
    category: Fits
    summary: The usual upper limit of an inner ring's interference, past which it may crack or lose life.
    arguments:
    - {name: bore, unit: mm, required: true}
    result_unit: µm
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §8.3
    example: =BRG_INTERFERENCE_LIMIT(40)
  BRG_INTERFERENCE_REQUIRED:
    category: Fits
    summary: The interference that keeps an inner ring from creeping on a solid steel shaft, and its upper limit.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: width, unit: mm, required: true}
    - {name: Fr, unit: N, required: true}
    - {name: C0, unit: N, required: true}
    - {name: item, unit: '', required: false}
    - {name: temperature_rise, unit: K, required: false, default: 0}
    - name: finish
      unit: ''
      required: false
      default: ground
      choices: [ground, turned]
    - {name: smoothing, unit: µm, required: false}
    items: {load: µm, temperature: µm, effective: µm, min: µm, max: µm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 8.1 to 8.3
    example: =BRG_INTERFERENCE_REQUIRED(40, 18, 4500, 17800, "load")
  BRG_LOAD_CLASS:
    category: Fits
    summary: Whether a load counts as light, normal or heavy in the choice of fits.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - {name: light, unit: '', required: false, default: 0.06}
    - {name: normal, unit: '', required: false, default: 0.12}
    result_unit: ''
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 8.2, note 1
    example: =BRG_LOAD_CLASS(29100, 3200)
  BRG_MOUNTING_TEMPERATURE:
    category: Fits
    summary: How far to heat or cool a bearing or its seat so that they slide together, against the limit.
    arguments:
    - {name: interference, unit: µm, required: true}
    - {name: diameter, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - {name: ambient, unit: °C, required: false, default: 20}
    - {name: margin, unit: K, required: false, default: 20}
    - name: kind
      unit: ''
      required: false
      default: standard
      choices: [standard, resin cage, precision]
    - name: method
      unit: ''
      required: false
      default: heat bearing
      choices: [heat bearing, heat housing, cool bearing, cool shaft]
    - name: material
      unit: ''
      required: false
      default: steel
      choices: [steel, cast iron, aluminium, bronze]
    - {name: expansion, unit: 1/K, required: false}
    items: {difference: K, temperature: °C, limit: °C, within_limit: ''}
    source: NTN, Precision Rolling Bearings, technical data, §6.2; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §16.1; HCH bearing catalogue, engineering section
    example: =BRG_MOUNTING_TEMPERATURE(30, 100, "difference")
  BRG_PRESS_FORCE:
    category: Fits
    summary: The force to press a ring or a sleeve on, or to pull it off.
    arguments:
    - {name: pressure, unit: MPa, required: true}
    - {name: diameter, unit: mm, required: true}
    - {name: width, unit: mm, required: true}
    - name: operation
      unit: ''
      required: false
      default: press
      choices: [press, pull, press taper, pull taper, press sleeve, pull sleeve]
    - {name: safety_factor, unit: '', required: false, default: 1}
    result_unit: N
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 8.4, 8.5 and Table 8.7; NTN, Precision Rolling Bearings, technical data, §6.2
    example: =BRG_PRESS_FORCE(0.5106, 100, 24)
  BRG_RACEWAY_DIAMETER:
    category: Fits
    summary: An estimate of a ring's mean raceway diameter, for calculating its fit.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - name: ring
      unit: ''
      required: false
      default: inner
      choices: [inner, outer]
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: mm
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 8.6; NTN, Precision Rolling Bearings, technical data, eq. 6.5
    example: =BRG_RACEWAY_DIAMETER(100, 150)
  BRG_SHAFT_CLASS:
    category: Fits
    summary: The recommended tolerance class of a solid steel shaft, for a radial or thrust bearing of class 0 or 6.
    arguments:
    - {name: bore, unit: mm, required: true}
    - name: load
      unit: ''
      required: true
      choices: [light, normal, heavy, shock]
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: rotating_load
      unit: ''
      required: false
      choices: [inner ring, outer ring, indeterminate, axial]
    - name: need
      unit: ''
      required: false
      default: standard
      choices: [standard, precision, sliding, sleeve]
    result_unit: ''
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Tables 8.2 and 8.4
    example: =BRG_SHAFT_CLASS(40, "normal")
  BRG_CONVERT:
    category: Help and tables
    summary: A value in another unit, of all those that the functions read.
    arguments:
    - {name: value, unit: '', required: true}
    - {name: from_unit, unit: '', required: true}
    - {name: to_unit, unit: '', required: true}
    result_unit: ''
    source: The SI; NIST Special Publication 811
    example: =BRG_CONVERT(3200, "N", "lbf")
  BRG_EXPLAIN:
    category: Help and tables
    summary: 'The working of a call: equation, values put in, steps, result, warnings and source; or why it fails.'
    arguments:
    - {name: name, unit: '', required: true}
    - {name: arg1, unit: '', required: false}
    - {name: arg2, unit: '', required: false}
    - {name: arg3, unit: '', required: false}
    - {name: arg4, unit: '', required: false}
    - {name: arg5, unit: '', required: false}
    - {name: arg6, unit: '', required: false}
    - {name: arg7, unit: '', required: false}
    - {name: arg8, unit: '', required: false}
    - {name: arg9, unit: '', required: false}
    - {name: arg10, unit: '', required: false}
    - {name: arg11, unit: '', required: false}
    - {name: arg12, unit: '', required: false}
    - {name: arg13, unit: '', required: false}
    - {name: arg14, unit: '', required: false}
    - {name: arg15, unit: '', required: false}
    - {name: arg16, unit: '', required: false}
    - {name: arg17, unit: '', required: false}
    - {name: arg18, unit: '', required: false}
    - {name: arg19, unit: '', required: false}
    - {name: arg20, unit: '', required: false}
    - {name: arg21, unit: '', required: false}
    - {name: arg22, unit: '', required: false}
    - {name: arg23, unit: '', required: false}
    - {name: arg24, unit: '', required: false}
    result_unit: table
    source: The function's own calculation
    example: =BRG_EXPLAIN("BRG_L10H", 29100, "3.2 kN", 650)
  BRG_HELP:
    category: Help and tables
    summary: All functions, or one function's arguments, units and example.
    arguments:
    - {name: name, unit: '', required: false}
    result_unit: table
    source: The functions' own declarations
    example: =BRG_HELP("BRG_S0")
  BRG_IN_US_UNITS:
    category: Help and tables
    summary: A message with its forces, lengths and temperatures in US customary units.
    arguments:
    - {name: text, unit: '', required: true}
    result_unit: ''
    source: NIST Special Publication 811
    example: =BRG_IN_US_UNITS("the axial load is above the limit of 8900 N")
  BRG_NOTICE:
    category: Help and tables
    summary: In a portable copy, the name of a fixed input that has been changed. With the add-in it is empty.
    arguments: []
    result_unit: ''
    source: The portable copy's own guards
    example: =BRG_NOTICE()
  BRG_REMARKS:
    category: Help and tables
    summary: Why a call fails, or its warnings, in one cell.
    arguments:
    - {name: name, unit: '', required: true}
    - {name: arg1, unit: '', required: false}
    - {name: arg2, unit: '', required: false}
    - {name: arg3, unit: '', required: false}
    - {name: arg4, unit: '', required: false}
    - {name: arg5, unit: '', required: false}
    - {name: arg6, unit: '', required: false}
    - {name: arg7, unit: '', required: false}
    - {name: arg8, unit: '', required: false}
    - {name: arg9, unit: '', required: false}
    - {name: arg10, unit: '', required: false}
    - {name: arg11, unit: '', required: false}
    - {name: arg12, unit: '', required: false}
    - {name: arg13, unit: '', required: false}
    - {name: arg14, unit: '', required: false}
    - {name: arg15, unit: '', required: false}
    - {name: arg16, unit: '', required: false}
    - {name: arg17, unit: '', required: false}
    - {name: arg18, unit: '', required: false}
    - {name: arg19, unit: '', required: false}
    - {name: arg20, unit: '', required: false}
    - {name: arg21, unit: '', required: false}
    - {name: arg22, unit: '', required: false}
    - {name: arg23, unit: '', required: false}
    - {name: arg24, unit: '', required: false}
    result_unit: ''
    source: The function's own calculation
    example: =BRG_REMARKS("BRG_L10H", 29100, 3200, 0)
  BRG_TABLE:
    category: Help and tables
    summary: A published table with its units and source; with no name, the list of all tables.
    arguments:
    - {name: name, unit: '', required: false}
    result_unit: table
    source: Each table names its own
    example: =BRG_TABLE("load_factors_by_angle")
  BRG_A1:
    category: Life
    summary: Life factor for a reliability above 90 %.
    arguments:
    - {name: reliability, unit: '%', required: true}
    - name: edition
      unit: ''
      required: false
      default: 2007
      choices: ['2007', '1990']
    result_unit: ''
    source: ISO 281:2007 and ISO 281:1990; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 6.1
    example: =BRG_A1(99)
  BRG_A2:
    category: Life
    summary: Life factor of a bearing that is stabilised for high temperature.
    arguments:
    - name: treatment
      unit: ''
      required: true
      choices: [none, TS2, TS3, TS4]
    - {name: temperature, unit: °C, required: false}
    result_unit: ''
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §6.3 and Table 6.2
    example: =BRG_A2("TS3", 180)
  BRG_ADJUSTED_LIFE:
    category: Life
    summary: Rating life adjusted for reliability, material and operating conditions.
    arguments:
    - {name: life, unit: h, required: true}
    - {name: reliability, unit: '%', required: false, default: 90}
    - {name: a2, unit: '', required: false, default: 1}
    - {name: a3, unit: '', required: false, default: 1}
    - name: edition
      unit: ''
      required: false
      default: 2007
      choices: ['2007', '1990']
    result_unit: h
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.5
    example: =BRG_ADJUSTED_LIFE(13200, 90, 1.4)
  BRG_AISO:
    category: Life
    summary: Life modification factor of ISO 281 for radial and thrust bearings, with balls or rollers.
    arguments:
    - {name: kappa, unit: '', required: true}
    - {name: ec, unit: '', required: true}
    - {name: Cu, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: additives
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    result_unit: ''
    source: ISO 281:2007
    example: =BRG_AISO(0.5, 1, 5000, 1000, "thrust ball")
  BRG_C0_REQUIRED:
    category: Life
    summary: The static load rating that a bearing needs for a static safety factor.
    arguments:
    - {name: P0, unit: N, required: true}
    - {name: S0, unit: '', required: true}
    result_unit: N
    source: ISO 76:2006; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.6
    example: =BRG_C0_REQUIRED(8000, 1.5)
  BRG_CU:
    category: Life
    summary: Estimate of the fatigue load limit from the static rating, for when the maker gives none.
    arguments:
    - {name: C0, unit: N, required: true}
    - {name: dm, unit: mm, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: N
    source: ISO 281:2007, Annex B
    example: =BRG_CU(60000, 51.56, "tapered")
  BRG_C_REQUIRED:
    category: Life
    summary: The dynamic load rating that a bearing needs to reach a life.
    arguments:
    - {name: P, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: hours, unit: h, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: N
    source: ISO 281:2007; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.2
    example: =BRG_C_REQUIRED(2000, 1600, 10000)
  BRG_DUTY_LIFE:
    category: Life
    summary: The life of one bearing over a duty cycle, from its life in each load case.
    arguments:
    - {name: lives, unit: h, required: true}
    - {name: shares, unit: '', required: true}
    result_unit: h
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.4
    example: =BRG_DUTY_LIFE({10000;40000}, {25;75})
  BRG_EC:
    category: Life
    summary: Contamination factor of ISO 281, from a guide level or from the state of the oil or grease.
    arguments:
    - name: cleanliness
      unit: ''
      required: true
      choices: [extreme cleanliness, high cleanliness, normal cleanliness, slight contamination, typical contamination, severe contamination, very severe contamination]
    - {name: dm, unit: mm, required: true}
    - {name: kappa, unit: '', required: false}
    - name: take
      unit: ''
      required: false
      default: mean
      choices: [min, mean, max]
    result_unit: ''
    source: ISO 281:2007, Table 13 and Annex A; ISO/TR 1281-2:2008
    example: =BRG_EC("oil bath 13/10", 51.56, 3.413)
  BRG_FH:
    category: Life
    summary: Life factor, as on the life scales of catalogues.
    arguments:
    - {name: hours, unit: h, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: ''
    source: HCH bearing catalogue, engineering section, basic rating life
    example: =BRG_FH(20000)
  BRG_FN:
    category: Life
    summary: Speed factor, as on the life scales of catalogues.
    arguments:
    - {name: n, unit: r/min, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: ''
    source: HCH bearing catalogue, engineering section, basic rating life
    example: =BRG_FN(650)
  BRG_KAPPA:
    category: Life
    summary: 'Viscosity ratio: how well the oil separates the surfaces. 1 is adequate, and 4 is a full film.'
    arguments:
    - {name: nu, unit: mm²/s, required: true}
    - {name: dm, unit: mm, required: true}
    - {name: n, unit: r/min, required: true}
    result_unit: ''
    source: ISO 281:2007
    example: =BRG_KAPPA(55.23, 51.56, 1500)
  BRG_L10:
    category: Life
    summary: Basic rating life in millions of revolutions, which 90 % of like bearings reach.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: million revolutions
    source: ISO 281:2007; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.1
    example: =BRG_L10(29100, 3200)
  BRG_L10H:
    category: Life
    summary: Basic rating life in hours, which 90 % of like bearings reach.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: h
    source: ISO 281:2007; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.2
    example: =BRG_L10H(29100, 3200, 650)
  BRG_LNMH:
    category: Life
    summary: Modified rating life in hours, from a life modification factor.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: aISO, unit: '', required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: reliability, unit: '%', required: false, default: 90}
    result_unit: h
    source: ISO 281:2007
    example: =BRG_LNMH(29100, 3200, 650, 2, "ball", 99)
  BRG_MEAN_LOAD:
    category: Life
    summary: The constant load that gives the same life as a load that changes in steps.
    arguments:
    - {name: loads, unit: N, required: true}
    - {name: speeds, unit: r/min, required: true}
    - {name: times, unit: '', required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: N
    source: HCH bearing catalogue, engineering section, mean load
    example: =BRG_MEAN_LOAD({1000;2000}, {1500;500}, {50;50})
  BRG_MEAN_LOAD_CYCLE:
    category: Life
    summary: The constant load that gives the same life as a linear or sinusoidal load at constant speed.
    arguments:
    - {name: Fmax, unit: N, required: true}
    - name: shape
      unit: ''
      required: true
      choices: [linear, half sine, full sine]
    - {name: Fmin, unit: N, required: false, default: 0}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: method
      unit: ''
      required: false
      default: handbook
      choices: [handbook, exact]
    result_unit: N
    source: HCH bearing catalogue, engineering section, mean load
    example: =BRG_MEAN_LOAD_CYCLE(4000, "linear", 1000)
  BRG_MEAN_LOAD_SAMPLED:
    category: Life
    summary: The constant load that gives the same life as a recorded load at constant speed.
    arguments:
    - {name: loads, unit: N, required: true}
    - {name: instants, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: N
    source: HCH bearing catalogue, engineering section, mean load
    example: =BRG_MEAN_LOAD_SAMPLED({1000;2000;3000})
  BRG_MEAN_SPEED:
    category: Life
    summary: The mean speed over a duty cycle, to go with its mean load.
    arguments:
    - {name: speeds, unit: r/min, required: true}
    - {name: times, unit: '', required: true}
    result_unit: r/min
    source: HCH bearing catalogue, engineering section, mean load
    example: =BRG_MEAN_SPEED({1500;500}, {25;75})
  BRG_MODIFIED_LIFE:
    category: Life
    summary: Modified rating life of ISO 281 with all its factors, from the oil's viscosity and cleanliness.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: Cu, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: dm, unit: mm, required: true}
    - {name: nu, unit: mm²/s, required: true}
    - name: cleanliness
      unit: ''
      required: true
      choices: [extreme cleanliness, high cleanliness, normal cleanliness, slight contamination, typical contamination, severe contamination, very severe contamination]
    - {name: item, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: reliability, unit: '%', required: false, default: 90}
    - name: additives
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    items: {nu1: mm²/s, kappa: '', eC: '', aISO: '', a1: '', L10h: h, Lnm: million revolutions, Lnmh: h}
    source: ISO 281:2007
    example: =BRG_MODIFIED_LIFE(59500, 7317, 9000, 1500, 51.56, 55.23, "oil bath 13/10", "eC", "tapered")
  BRG_NU1:
    category: Life
    summary: The viscosity that a bearing needs at its operating temperature for an adequate oil film.
    arguments:
    - {name: dm, unit: mm, required: true}
    - {name: n, unit: r/min, required: true}
    result_unit: mm²/s
    source: ISO 281:2007
    example: =BRG_NU1(51.56, 1500)
  BRG_OSCILLATION_LIFE:
    category: Life
    summary: Basic rating life under oscillation through a large angle.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - {name: swing, unit: °, required: true}
    - {name: frequency, unit: r/min, required: true}
    - {name: item, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: elements, unit: '', required: false}
    items: {hours: h, cycles: million cycles, speed: r/min}
    source: SKF, General Catalogue 6000; Schaeffler, Rolling Bearings, HR 1
    example: =BRG_OSCILLATION_LIFE(20000, 4000, 90, 10, "cycles")
  BRG_P_ALLOWED:
    category: Life
    summary: The largest equivalent load at which a bearing reaches a life.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: hours, unit: h, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: N
    source: ISO 281:2007; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.2
    example: =BRG_P_ALLOWED(19730, 1600, 10000)
  BRG_RECOMMENDED_LIFE:
    category: Life
    summary: The range of basic rating life that is usual for a kind of machine.
    arguments:
    - {name: machine, unit: '', required: true}
    - {name: item, unit: '', required: false}
    - name: guide
      unit: ''
      required: false
      default: NTN
      choices: [NTN, HCH]
    items: {min: h, max: h, usage: ''}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 6.3; HCH bearing catalogue, engineering section
    example: =BRG_RECOMMENDED_LIFE("pump", "min")
  BRG_S0:
    category: Life
    summary: Static safety factor.
    arguments:
    - {name: C0, unit: N, required: true}
    - {name: P0, unit: N, required: true}
    result_unit: ''
    source: ISO 76:2006; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.6
    example: =BRG_S0(17900, 3200)
  BRG_S0_MIN:
    category: Life
    summary: Smallest recommended static safety factor of a rotating bearing.
    arguments:
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: duty
      unit: ''
      required: false
      default: normal
      choices: [normal, quiet, shock]
    result_unit: ''
    source: ISO 76:2006; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 6.4
    example: =BRG_S0_MIN("tapered")
  BRG_SET_RATING:
    category: Life
    summary: Load rating of a matched pair or set of like bearings.
    arguments:
    - {name: rating, unit: N, required: true}
    - {name: count, unit: '', required: false, default: 2}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: kind
      unit: ''
      required: false
      default: dynamic
      choices: [dynamic, static, fatigue limit]
    result_unit: N
    source: ISO 281:2007; ISO 76:2006
    example: =BRG_SET_RATING(37000, 2, "angular contact 40")
  BRG_SPARES:
    category: Life
    summary: The spares to hold, so that they last until an order arrives.
    arguments:
    - {name: installed, unit: '', required: true}
    - {name: mean_life, unit: h, required: true}
    - {name: lead_time, unit: h, required: true}
    - {name: confidence, unit: '', required: false, default: 0.95}
    result_unit: ''
    source: The Poisson distribution
    example: =BRG_SPARES(40, 50000, 1344)
  BRG_SYSTEM_LIFE:
    category: Life
    summary: The life that 90 % of machines reach before the first of their bearings fails.
    arguments:
    - {name: lives, unit: h, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: slope, unit: '', required: false}
    result_unit: h
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 6.3; HCH bearing catalogue, engineering section
    example: =BRG_SYSTEM_LIFE({18480;17780}, "roller")
  BRG_TEMPERATURE_FACTOR:
    category: Life
    summary: Factor on the dynamic load rating for the hardness lost when hot.
    arguments:
    - {name: temperature, unit: °C, required: true}
    result_unit: ''
    source: HCH bearing catalogue, engineering section, correction of basic load rating
    example: =BRG_TEMPERATURE_FACTOR(200)
  BRG_WEIBULL:
    category: Life
    summary: The Weibull distribution of your own bearings' lives, and its B10 with bounds.
    arguments:
    - {name: lives, unit: h, required: true}
    - name: failed
      unit: ''
      required: false
      choices: ['yes', 'no', failed, running, suspended, 'true', 'false', F, S]
    - {name: item, unit: '', required: false}
    - {name: counts, unit: '', required: false}
    - {name: confidence, unit: '', required: false, default: 0.9}
    items: {shape: '', scale: h, B10: h, mean: h, B10_lower: h, B10_upper: h, failures: ''}
    source: Meeker and Escobar, Statistical Methods for Reliability Data, chapter 8
    example: =BRG_WEIBULL({16;34;53;75;93;120;120}, {1;1;1;1;1;1;0}, "B10", {1;1;1;1;1;1;4})
  BRG_WEIBULL_POINTS:
    category: Life
    summary: 'The points of a Weibull plot: each failure''s life, and the share of bearings that have failed by then.'
    arguments:
    - {name: lives, unit: h, required: true}
    - name: failed
      unit: ''
      required: false
      choices: ['yes', 'no', failed, running, suspended, 'true', 'false', F, S]
    - {name: counts, unit: '', required: false}
    result_unit: table
    source: Johnson's adjusted ranks, with Benard's approximation of the median
    example: =BRG_WEIBULL_POINTS({10;30;45;49}, {0;1;0;1})
  BRG_BELT_FORCE:
    category: Loads
    summary: Forces on a pulley or sprocket, with the belt's or chain's tension.
    arguments:
    - {name: power, unit: kW, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - name: drive
      unit: ''
      required: true
      choices: [chain, V-belt, timing belt, flat belt with tensioner, flat belt]
    - {name: item, unit: '', required: false}
    - {name: fb, unit: '', required: false}
    - {name: factor, unit: '', required: false, default: 1}
    - {name: wrap, unit: °, required: false}
    - {name: tension, unit: N, required: false}
    - {name: belts, unit: '', required: false}
    items: {Kt: N, fb: '', Kr: N}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.8 and 7.9, Table 7.2; Gates, PowerGrip GT Belt Drives; Optibelt, Technical Manual for V-Belt Drives
    example: =BRG_BELT_FORCE(15, 1450, 200, "V-belt", "Kr")
  BRG_BEVEL_FORCES:
    category: Loads
    summary: Forces on a straight or spiral bevel gear.
    arguments:
    - {name: power, unit: kW, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - {name: cone_angle, unit: °, required: true}
    - {name: item, unit: '', required: false}
    - {name: pressure_angle, unit: °, required: false, default: 20}
    - {name: helix_angle, unit: °, required: false, default: 0}
    - {name: factor, unit: '', required: false, default: 1}
    - name: role
      unit: ''
      required: false
      choices: [driving, driven]
    - name: hand
      unit: ''
      required: false
      choices: [right, left]
    - name: rotation
      unit: ''
      required: false
      choices: [clockwise, counterclockwise]
    items: {Kt: N, Ks: N, Ka: N, Kr: N}
    source: HCH bearing catalogue, engineering section, load on bevel gears
    example: =BRG_BEVEL_FORCES(150, 2000, 150, 30, "Ka")
  BRG_GEAR_FORCES:
    category: Loads
    summary: Forces on a spur or helical gear.
    arguments:
    - {name: power, unit: kW, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - {name: pressure_angle, unit: °, required: false, default: 20}
    - {name: helix_angle, unit: °, required: false, default: 0}
    - {name: factor, unit: '', required: false, default: 1}
    - name: role
      unit: ''
      required: false
      default: driving
      choices: [driving, driven]
    - name: hand
      unit: ''
      required: false
      choices: [right, left]
    - name: rotation
      unit: ''
      required: false
      choices: [clockwise, counterclockwise]
    items: {Kt: N, Ks: N, Ka: N, Kr: N}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.2 to 7.7
    example: =BRG_GEAR_FORCES(150, 2000, 150, "Kt")
  BRG_INDUCED_FORCE:
    category: Loads
    summary: The axial force that a radial load sets up in a tapered or angular contact bearing.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Y, unit: '', required: true}
    - {name: induced, unit: '', required: false, default: 0.5}
    result_unit: N
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.11
    example: =BRG_INDUCED_FORCE(5980, 1.6)
  BRG_LOAD_FACTOR:
    category: Loads
    summary: 'Range of the factor from calculated to actual load: for shock (fw), gears (fg), chains and belts (fb).'
    arguments:
    - name: condition
      unit: ''
      required: true
      choices: [no shock, light shock, heavy shock, precision gears, ordinary gears, chain, V-belt, timing belt, flat belt with tensioner, flat belt]
    - {name: item, unit: '', required: false}
    items: {min: '', max: ''}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.1, Tables 7.1 and 7.2; HCH bearing catalogue, engineering section
    example: =BRG_LOAD_FACTOR("light shock", "max")
  BRG_MEAN_LOAD_ROTATING:
    category: Loads
    summary: The constant load that gives the same life as a fixed and a rotating load together.
    arguments:
    - {name: fixed, unit: N, required: true}
    - {name: rotating, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: N
    source: The mean of the load's life exponent over one turn
    example: =BRG_MEAN_LOAD_ROTATING(1000, 1000)
  BRG_MIN_LOAD:
    category: Loads
    summary: The least load that keeps the rolling elements from skidding, by rule of thumb.
    arguments:
    - {name: C0, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: rule
      unit: ''
      required: false
      default: NTN
      choices: [NTN, SKF]
    - {name: C, unit: N, required: false}
    - {name: n, unit: r/min, required: false}
    - {name: A, unit: '', required: false}
    result_unit: N
    source: NTN, Ball and Roller Bearings, CAT. No. 2203/E; SKF, Rolling bearings, 17000
    example: =BRG_MIN_LOAD(17800)
  BRG_P0A:
    category: Loads
    summary: Equivalent static load of a thrust bearing.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: thrust ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: double_direction
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    result_unit: N
    source: ISO 76:2006
    example: =BRG_P0A(10000, 50000, "spherical roller thrust")
  BRG_P0R:
    category: Loads
    summary: Equivalent static load of a radial bearing or pair.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Y0, unit: '', required: false}
    - {name: e, unit: '', required: false}
    result_unit: N
    source: ISO 76:2006; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.12 and 7.13
    example: =BRG_P0R(2000, 4000, "angular contact 40")
  BRG_PA:
    category: Loads
    summary: Equivalent dynamic load of a thrust bearing.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: thrust ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: double_direction
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    result_unit: N
    source: ISO 281:2007
    example: =BRG_PA(10000, 50000, "spherical roller thrust")
  BRG_PAIR_LOADS:
    category: Loads
    summary: Axial and equivalent loads of two opposed tapered or angular contact bearings, without preload.
    arguments:
    - {name: Fr1, unit: N, required: true}
    - {name: Fr2, unit: N, required: true}
    - {name: Ka, unit: N, required: true}
    - {name: Y1, unit: '', required: true}
    - {name: Y2, unit: '', required: true}
    - {name: item, unit: '', required: false}
    - {name: induced, unit: '', required: false, default: 0.5}
    - {name: X, unit: '', required: false, default: 0.4}
    items: {Fa1: N, Fa2: N, P1: N, P2: N}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.11 and Table 7.4
    example: =BRG_PAIR_LOADS(5977.7, 4184.4, 0, 1.6, 1.6, "P2")
  BRG_PR:
    category: Loads
    summary: Equivalent dynamic load of a radial bearing or pair; X, Y and e follow from the type.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: C0, unit: N, required: false}
    - {name: f0, unit: '', required: false}
    - {name: e, unit: '', required: false}
    - {name: Y, unit: '', required: false}
    - {name: Y1, unit: '', required: false}
    result_unit: N
    source: ISO 281:2007; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.10
    example: =BRG_PR(3200, 1800, "deep groove", 17800, 14)
  BRG_PR_XY:
    category: Loads
    summary: Equivalent dynamic load from factors that you read in a catalogue.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: X, unit: '', required: true}
    - {name: Y, unit: '', required: true}
    - {name: e, unit: '', required: false}
    - {name: Y1, unit: '', required: false, default: 0}
    result_unit: N
    source: ISO 281:2007; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.10
    example: =BRG_PR_XY(3200, 1800, 0.56, 1.48)
  BRG_REACTIONS:
    category: Loads
    summary: Loads on the two bearings of a shaft under any forces in two planes, overhung ones too.
    arguments:
    - {name: position1, unit: mm, required: true}
    - {name: position2, unit: mm, required: true}
    - {name: positions, unit: mm, required: true}
    - {name: Fy, unit: N, required: true}
    - {name: item, unit: '', required: false}
    - {name: Fz, unit: N, required: false, default: 0}
    - {name: Fx, unit: N, required: false, default: 0}
    - {name: y, unit: mm, required: false, default: 0}
    - {name: z, unit: mm, required: false, default: 0}
    - {name: Mxy, unit: N·mm, required: false, default: 0}
    - {name: Mxz, unit: N·mm, required: false, default: 0}
    items: {Fr1: N, Fr2: N, Ka: N, Ry1: N, Rz1: N, Ry2: N, Rz2: N}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §7.2
    example: =BRG_REACTIONS(0, 170, {70}, {3475.7}, "Fr1", {9549.3})
  BRG_REACTIONS_THREE:
    category: Loads
    summary: Loads on the three bearings of a shaft under any forces in two planes, overhung ones too.
    arguments:
    - {name: position1, unit: mm, required: true}
    - {name: position2, unit: mm, required: true}
    - {name: position3, unit: mm, required: true}
    - {name: positions, unit: mm, required: true}
    - {name: Fy, unit: N, required: true}
    - {name: item, unit: '', required: false}
    - {name: Fz, unit: N, required: false, default: 0}
    - {name: Fx, unit: N, required: false, default: 0}
    - {name: y, unit: mm, required: false, default: 0}
    - {name: z, unit: mm, required: false, default: 0}
    - {name: Mxy, unit: N·mm, required: false, default: 0}
    - {name: Mxz, unit: N·mm, required: false, default: 0}
    items: {Fr1: N, Fr2: N, Fr3: N, Ka: N, Ry1: N, Rz1: N, Ry2: N, Rz2: N, Ry3: N, Rz3: N}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 7.3
    example: =BRG_REACTIONS_THREE(0, 400, 800, {200}, {3200}, "Fr2")
  BRG_RIB_AXIAL_LOAD:
    category: Loads
    summary: Allowable axial load of a cylindrical roller bearing with ribs on both rings.
    arguments:
    - name: series
      unit: ''
      required: true
      choices: ['10', '2', '22', '3', '23', '4', 2E, 22E, 3E, 23E, SL01-48, SL01-49, SL04-50]
    - {name: bore, unit: mm, required: true}
    - {name: Pz, unit: MPa, required: true}
    - {name: Fr, unit: N, required: true}
    - {name: item, unit: '', required: false}
    items: {allowed: N, Pt: N, Fa_max: N}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.14 and Table 7.5
    example: =BRG_RIB_AXIAL_LOAD("NUP312", 60, 40, 10000, "Pt")
  BRG_SHAFT_POWER:
    category: Loads
    summary: The power of a torque at a speed, for the gear and belt functions when the torque is what you know.
    arguments:
    - {name: torque, unit: N·mm, required: true}
    - {name: n, unit: r/min, required: true}
    result_unit: kW
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.2 and 7.3
    example: =BRG_SHAFT_POWER("716.2 N·m", 2000)
  BRG_SHAFT_TORQUE:
    category: Loads
    summary: The torque that carries a power at a speed, in N·mm.
    arguments:
    - {name: power, unit: kW, required: true}
    - {name: n, unit: r/min, required: true}
    result_unit: N·mm
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.2 and 7.3
    example: =BRG_SHAFT_TORQUE(150, 2000)
  BRG_UNBALANCE:
    category: Loads
    summary: The unbalance that a balance grade allows a rigid rotor, and its force.
    arguments:
    - {name: mass, unit: kg, required: true}
    - name: grade
      unit: mm/s
      required: true
      choices: [G 0.4, G 1, G 2.5, G 6.3, G 16, G 40]
    - {name: n, unit: r/min, required: true}
    - {name: item, unit: '', required: false}
    - {name: top_speed, unit: r/min, required: false}
    - {name: factor, unit: '', required: false, default: 1}
    items: {force: N, unbalance: g·mm}
    source: After ISO 21940-11
    example: =BRG_UNBALANCE(120, 6.3, 1480, "force")
  BRG_XY:
    category: Loads
    summary: The factors X, Y and e that BRG_PR uses for these loads.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: item, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: C0, unit: N, required: false}
    - {name: f0, unit: '', required: false}
    - {name: e, unit: '', required: false}
    - {name: Y, unit: '', required: false}
    - {name: Y1, unit: '', required: false}
    items: {X: '', Y: '', e: ''}
    source: ISO 281:2007; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 7.10
    example: =BRG_XY(3200, 1800, "Y", "deep groove", 17800, 14)
  BRG_CLEANLINESS_LIMIT:
    category: Lubrication
    summary: The most dirt that a new deep groove or tapered roller bearing may hold.
    arguments:
    - {name: outside, unit: mm, required: true}
    - {name: series, unit: '', required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: greased
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    result_unit: mg
    source: JB/T 7050-2005, as given in the HCH bearing catalogue, engineering section
    example: =BRG_CLEANLINESS_LIMIT(80, 2)
  BRG_COMPATIBILITY:
    category: Lubrication
    summary: Whether a seal rubber or a plastic stands an oil.
    arguments:
    - name: material
      unit: ''
      required: true
      choices: [NBR, HNBR, FKM, EPDM, ACM, AU, POM, PA, PE, PC, ABS, PTFE]
    - name: oil
      unit: ''
      required: true
      choices: [mineral, synthetic hydrocarbon, ester, polyglycol, silicone, PFPE, polyphenyl ether]
    result_unit: ''
    source: HCH bearing catalogue, engineering section, Compatibility with elastomers and plastics
    example: =BRG_COMPATIBILITY("EPDM", "mineral")
  BRG_COOLING_FLOW:
    category: Lubrication
    summary: The oil flow that carries away all of a bearing's heat.
    arguments:
    - {name: heat, unit: kW, required: true}
    - {name: rise, unit: K, required: true}
    - {name: density, unit: g/cm³, required: false, default: 0.87}
    - {name: specific_heat, unit: kJ/(kg·K), required: false, default: 1.9}
    result_unit: cm³/min
    source: Heat balance; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §12.2
    example: =BRG_COOLING_FLOW(0.5, 15, 0.8, 2)
  BRG_FILM_THICKNESS:
    category: Lubrication
    summary: Least oil film in the contacts of the most loaded element. Geometry that you leave out is a generic estimate for the designation.
    arguments:
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Q, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: viscosity, unit: mm²/s, required: true}
    - {name: density, unit: g/cm³, required: true}
    - {name: alpha, unit: 1/GPa, required: true}
    - {name: item, unit: '', required: false}
    - {name: roughness, unit: µm, required: false}
    - {name: elements, unit: '', required: false}
    - {name: element_diameter, unit: mm, required: false}
    - {name: pitch_diameter, unit: mm, required: false}
    - {name: angle, unit: °, required: false}
    - {name: length, unit: mm, required: false}
    - {name: inner_groove, unit: '', required: false}
    - {name: outer_groove, unit: '', required: false}
    - name: material
      unit: ''
      required: false
      choices: [steel, ceramic]
    items: {minimum: µm, inner: µm, outer: µm, ratio: '', source: ''}
    source: Hamrock and Dowson (point contact); Dowson and Higginson (line contact)
    example: =BRG_FILM_THICKNESS(6209, 4500, 3820, 46, 0.87, 23, "minimum")
  BRG_FREE_SPACE:
    category: Lubrication
    summary: Estimate of the free space inside an open bearing.
    arguments:
    - {name: mass, unit: kg, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: cage
      unit: ''
      required: false
      choices: [pressed, machined]
    - {name: bore, unit: mm, required: false}
    - {name: outside, unit: mm, required: false}
    - {name: width, unit: mm, required: false}
    result_unit: cm³
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 12.1 and Table 12.4; HCH bearing catalogue, engineering section, Bearing free space
    example: =BRG_FREE_SPACE(0.366)
  BRG_GREASES:
    category: Lubrication
    summary: The greases whose range of temperature covers yours.
    arguments:
    - {name: low, unit: °C, required: true}
    - {name: high, unit: °C, required: true}
    - name: listing
      unit: ''
      required: false
      default: types
      choices: [types, products, spindle]
    result_unit: table
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Tables 12.1 and 12.3; HCH bearing catalogue, engineering section, Grease lubrication; NTN, Precision Rolling Bearings, technical data, Table 7.3
    example: =BRG_GREASES(-40, 240)
  BRG_GREASE_FILL:
    category: Lubrication
    summary: The first fill of grease for a bearing or its housing.
    arguments:
    - {name: space, unit: cm³, required: true}
    - {name: item, unit: '', required: false}
    - name: rule
      unit: ''
      required: false
      default: bearing
      choices: [bearing, housing, HCH, high speed, spindle ball, spindle cylindrical, spindle tapered]
    - {name: density, unit: g/cm³, required: false}
    - {name: dmn, unit: mm/min, required: false}
    items: {min: cm³, max: cm³, min_mass: g, max_mass: g}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, §12.1; HCH bearing catalogue, engineering section, Bearing free space and grease volume; NTN, Precision Rolling Bearings, technical data, §7.1
    example: =BRG_GREASE_FILL(20, "max")
  BRG_GREASE_LIFE:
    category: Lubrication
    summary: Estimate of the mean life of the grease in a capped deep groove ball bearing.
    arguments:
    - {name: n, unit: r/min, required: true}
    - {name: grease_speed, unit: r/min, required: true}
    - {name: temperature, unit: °C, required: true}
    - name: grease
      unit: ''
      required: false
      default: general-purpose
      choices: [general-purpose, wide-range]
    result_unit: h
    source: NSK, Rolling Bearings, CAT. No. E1102, eq. 12.1 and 12.2
    example: =BRG_GREASE_LIFE(4000, 8000, 80)
  BRG_ISO4406:
    category: Lubrication
    summary: The ISO 4406 cleanliness code of an oil, from its particle counts.
    arguments:
    - {name: count1, unit: 1/ml, required: true}
    - {name: count2, unit: 1/ml, required: false}
    - {name: count3, unit: 1/ml, required: false}
    result_unit: ''
    source: ISO 4406; HCH bearing catalogue, engineering section
    example: =BRG_ISO4406(2000, 500, 60)
  BRG_MIN_VISCOSITY:
    category: Lubrication
    summary: The least viscosity that a type of bearing needs at its operating temperature.
    arguments:
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    result_unit: mm²/s
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 12.6
    example: =BRG_MIN_VISCOSITY("tapered")
  BRG_NLGI:
    category: Lubrication
    summary: The NLGI consistency grade of a grease, from its worked penetration.
    arguments:
    - {name: penetration, unit: '', required: true}
    result_unit: ''
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 12.2; HCH bearing catalogue, engineering section, Consistency
    example: =BRG_NLGI(280)
  BRG_OIL_FLOW:
    category: Lubrication
    summary: Flow of circulating oil for one bearing, from the quantity read in the handbook's diagram.
    arguments:
    - {name: q, unit: cm³/min, required: true}
    - {name: rise, unit: K, required: true}
    result_unit: cm³/min
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 12.2 and Table 12.8
    example: =BRG_OIL_FLOW(180, 20)
  BRG_OIL_GRADE:
    category: Lubrication
    summary: The ISO viscosity grade of mineral oil that keeps a required viscosity at a temperature.
    arguments:
    - {name: nu, unit: mm²/s, required: true}
    - {name: temperature, unit: °C, required: true}
    - {name: item, unit: '', required: false}
    items: {grade: '', nu40: mm²/s, nu: mm²/s}
    source: ISO 3448; ASTM D341; ASTM D2270
    example: =BRG_OIL_GRADE(13, 70, "grade")
  BRG_OIL_GUIDE:
    category: Lubrication
    summary: The ISO viscosity grades that the handbooks advise for an oil bath or circulating oil.
    arguments:
    - {name: temperature, unit: °C, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: item, unit: '', required: false}
    - {name: bore, unit: mm, required: false}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: load
      unit: ''
      required: false
      default: normal
      choices: [normal, heavy]
    - {name: catalog_speed, unit: r/min, required: false}
    items: {min: '', max: ''}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 12.7; HCH bearing catalogue, engineering section, Examples of selection of lubricating oils
    example: =BRG_OIL_GUIDE(70, 1500, "min", 40)
  BRG_PARTICLE_COUNT:
    category: Lubrication
    summary: The particles in a millilitre that one number of an ISO 4406 code stands for.
    arguments:
    - {name: scale_number, unit: '', required: true}
    - {name: item, unit: '', required: false}
    items: {min: 1/ml, max: 1/ml}
    source: ISO 4406; HCH bearing catalogue, engineering section
    example: =BRG_PARTICLE_COUNT(18, "max")
  BRG_RELUBRICATION_INTERVAL:
    category: Lubrication
    summary: Estimate of the running hours between greasings, by the classical empirical formula.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: n, unit: r/min, required: true}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: temperature, unit: °C, required: false}
    - name: vertical
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    - {name: P, unit: N, required: false}
    - {name: C, unit: N, required: false}
    - name: dust
      unit: ''
      required: false
      choices: [clean, heavy, abrasive, heavy abrasive, severe]
    - name: moisture
      unit: ''
      required: false
      choices: [dry, humid, condensation, wet]
    - name: vibration
      unit: ''
      required: false
      choices: [low, moderate, high, severe]
    - name: rotating_ring
      unit: ''
      required: false
      default: inner
      choices: [inner, outer]
    - {name: outside, unit: mm, required: false}
    - {name: factor, unit: '', required: false}
    result_unit: h
    source: The classical empirical formula, as in URB, General Technical Catalog 011; temperature, shaft and outer ring by SKF, Rolling bearings, 17000; load by NSK, Rolling Bearings, E1102
    example: =BRG_RELUBRICATION_INTERVAL(25, 2000)
  BRG_RELUBRICATION_QUANTITY:
    category: Lubrication
    summary: Grams of grease to add at each relubrication.
    arguments:
    - {name: outside, unit: mm, required: true}
    - {name: width, unit: mm, required: true}
    - name: feed
      unit: ''
      required: false
      default: side
      choices: [side, ring holes]
    result_unit: g
    source: SKF, Rolling bearings, catalogue 17000
    example: =BRG_RELUBRICATION_QUANTITY(80, 18)
  BRG_SEAL_FINISH:
    category: Lubrication
    summary: Surface speed under a contact seal, and the finish that the shaft needs there.
    arguments:
    - {name: diameter, unit: mm, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: item, unit: '', required: false}
    items: {speed: m/s, Ra: µm, Rmax: µm}
    source: HCH bearing catalogue, engineering section, External sealing arrangement
    example: =BRG_SEAL_FINISH(50, 3000, "Ra")
  BRG_SEAL_GAP:
    category: Lubrication
    summary: The gaps of a labyrinth or oil groove seal, in millimetres.
    arguments:
    - {name: diameter, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - name: seal
      unit: ''
      required: false
      default: labyrinth
      choices: [labyrinth, oil groove]
    items: {radial_min: mm, radial_max: mm, axial_min: mm, axial_max: mm}
    source: HCH bearing catalogue, engineering section, External sealing arrangement
    example: =BRG_SEAL_GAP(60, "axial_min")
  BRG_UNIT_GREASE_LIFE:
    category: Lubrication
    summary: Estimate of the life of the grease in an insert bearing or its housed unit.
    arguments:
    - {name: C, unit: N, required: true}
    - {name: P, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: dm, unit: mm, required: true}
    - {name: temperature, unit: °C, required: true}
    result_unit: h
    source: FYH, Ball Bearing Units, CAT. No. 3300, eq. 4.7
    example: =BRG_UNIT_GREASE_LIFE(12800, 1000, 800, 33.5, 40)
  BRG_VISCOSITY:
    category: Lubrication
    summary: Kinematic viscosity of an oil at a temperature.
    arguments:
    - {name: temperature, unit: °C, required: true}
    - name: nu40
      unit: mm²/s
      required: true
      choices: [VG 2, VG 3, VG 5, VG 7, VG 10, VG 15, VG 22, VG 32, VG 46, VG 68, VG 100, VG 150, VG 220, VG 320, VG 460, VG 680, VG 1000, VG 1500]
    - {name: nu100, unit: mm²/s, required: false}
    result_unit: mm²/s
    source: ASTM D341; ASTM D2270; in place of NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Fig. 12.4
    example: =BRG_VISCOSITY(80, 32, 5.4)
  BRG_VISCOSITY_INDEX:
    category: Lubrication
    summary: 'Viscosity index of an oil: the higher it is, the less the oil thins with heat.'
    arguments:
    - name: nu40
      unit: mm²/s
      required: true
      choices: [VG 2, VG 3, VG 5, VG 7, VG 10, VG 15, VG 22, VG 32, VG 46, VG 68, VG 100, VG 150, VG 220, VG 320, VG 460, VG 680, VG 1000, VG 1500]
    - {name: nu100, unit: mm²/s, required: true}
    result_unit: ''
    source: ASTM D2270
    example: =BRG_VISCOSITY_INDEX(73.3, 8.86)
  BRG_ALLOWABLE_SPEED:
    category: Running
    summary: The catalogue's allowable speed, reduced for heavy load, axial load and a vertical shaft.
    arguments:
    - {name: catalog_speed, unit: r/min, required: true}
    - {name: f1, unit: '', required: false}
    - {name: f2, unit: '', required: false}
    - name: vertical
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    - {name: P, unit: N, required: false}
    - {name: C, unit: N, required: false}
    - {name: Fr, unit: N, required: false}
    - {name: Fa, unit: N, required: false}
    result_unit: r/min
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, chapter 10
    example: =BRG_ALLOWABLE_SPEED(10000, 0.9, 0.5, "yes")
  BRG_DIAGNOSE:
    category: Running
    summary: Likely causes and remedies for bearing damage, noise, heat or vibration.
    arguments:
    - {name: symptom, unit: '', required: false}
    result_unit: table
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Tables 11.2 and 17.1; HCH bearing catalogue, engineering section
    example: =BRG_DIAGNOSE("fluting")
  BRG_DMN:
    category: Running
    summary: The speed factor dm·n, on the mean diameter.
    arguments:
    - {name: n, unit: r/min, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    result_unit: mm/min
    source: HCH bearing catalogue, engineering section, The speed factor for lubricating greases
    example: =BRG_DMN(1500, 40, 80)
  BRG_DN:
    category: Running
    summary: The speed factor dn, on the bore.
    arguments:
    - {name: n, unit: r/min, required: true}
    - {name: bore, unit: mm, required: true}
    result_unit: mm/min
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 12.7; HCH bearing catalogue, engineering section
    example: =BRG_DN(1500, 40)
  BRG_FREQUENCIES:
    category: Running
    summary: Defect frequencies of a bearing, from its true internal geometry.
    arguments:
    - {name: n, unit: r/min, required: true}
    - {name: elements, unit: '', required: true}
    - {name: element_diameter, unit: mm, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - {name: angle, unit: °, required: false, default: 0}
    - name: rotating
      unit: ''
      required: false
      default: inner
      choices: [inner, outer]
    items: {BPFO: Hz, BPFI: Hz, FTF: Hz, BSF: Hz, BSF2: Hz}
    source: Kinematics of rolling without slip
    example: =BRG_FREQUENCIES(60, 9, "0.3126 in", "1.537 in", "BPFO")
  BRG_FRICTION:
    category: Running
    summary: Frictional moment and power loss of a bearing or pair, an estimate by SKF's model.
    arguments:
    - name: designation
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: viscosity, unit: mm²/s, required: true}
    - {name: item, unit: '', required: false}
    - name: lubrication
      unit: ''
      required: false
      default: grease
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - {name: oil_level, unit: mm, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C0, Y, seal_diameter, mu_boundary, mu_film, VM, drag, preload]
    items: {total: N·mm, rolling: N·mm, sliding: N·mm, seal: N·mm, drag: N·mm, power: kW, starting: N·mm}
    source: SKF, General Catalogue 6000; SKF, Rolling bearings, catalogue 10000
    example: =BRG_FRICTION(6205, 1000, 0, 3000, 20, "total")
  BRG_FRICTION_COEFFICIENT:
    category: Running
    summary: The friction coefficient that a measured torque amounts to.
    arguments:
    - {name: torque, unit: N·mm, required: true}
    - {name: P, unit: N, required: true}
    - {name: bore, unit: mm, required: true}
    result_unit: ''
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 11.1
    example: =BRG_FRICTION_COEFFICIENT(96, 3200, 40)
  BRG_FRICTION_HEAT:
    category: Running
    summary: The heat that a friction torque makes, which is the power lost.
    arguments:
    - {name: torque, unit: N·mm, required: true}
    - {name: n, unit: r/min, required: true}
    result_unit: kW
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 11.2
    example: =BRG_FRICTION_HEAT(1000, 3000)
  BRG_FRICTION_TORQUE:
    category: Running
    summary: Rough friction torque of a bearing, from the range of friction coefficients for its type.
    arguments:
    - {name: P, unit: N, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: friction, unit: '', required: false}
    items: {min: N·mm, mean: N·mm, max: N·mm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, eq. 11.1 and Table 11.1
    example: =BRG_FRICTION_TORQUE(3200, 40, "max")
  BRG_OPERATING_TEMPERATURE:
    category: Running
    summary: Estimate of the steady temperature at which the cooling balances the friction of BRG_FRICTION.
    arguments:
    - name: designation
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - name: nu40
      unit: mm²/s
      required: true
      choices: [VG 2, VG 3, VG 5, VG 7, VG 10, VG 15, VG 22, VG 32, VG 46, VG 68, VG 100, VG 150, VG 220, VG 320, VG 460, VG 680, VG 1000, VG 1500]
    - {name: cooling, unit: W/K, required: true}
    - {name: item, unit: '', required: false}
    - {name: ambient, unit: °C, required: false, default: 20}
    - name: lubrication
      unit: ''
      required: false
      default: grease
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - {name: oil_level, unit: mm, required: false}
    - {name: nu100, unit: mm²/s, required: false}
    - {name: oil_cooling, unit: kW, required: false, default: 0}
    - name: conditions
      unit: ''
      required: false
      choices: [C0, Y, seal_diameter, mu_boundary, mu_film, VM, drag, preload]
    items: {temperature: °C, viscosity: mm²/s, torque: N·mm, power: kW}
    source: SKF, General Catalogue 6000; SKF, Rolling bearings, catalogue 10000
    example: =BRG_OPERATING_TEMPERATURE(6208, 3200, 0, 3000, 100, 1.2, "temperature")
  BRG_PALMGREN_TORQUE:
    category: Running
    summary: Friction torque and heat from load, speed and viscosity, by Palmgren's method.
    arguments:
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: nu, unit: mm²/s, required: true}
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - name: lubrication
      unit: ''
      required: false
      default: grease
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - {name: series, unit: '', required: false}
    - {name: dm, unit: mm, required: false}
    - {name: C0, unit: N, required: false}
    - {name: e, unit: '', required: false}
    - {name: Y, unit: '', required: false}
    items: {torque: N·mm, M0: N·mm, M1: N·mm, heat: kW}
    source: Palmgren's method, as in Schaeffler, Rolling Bearings, HR 1; ISO 15312:2018
    example: =BRG_PALMGREN_TORQUE(5000, 0, 1000, 27, "cylindrical", "torque", "oil", "NU2", 100)
  BRG_PERMISSIBLE_SPEED:
    category: Running
    summary: The speed at which friction makes as much heat as can be carried off.
    arguments:
    - name: designation
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: viscosity, unit: mm²/s, required: true}
    - {name: heat_flow, unit: kW, required: true}
    - {name: item, unit: '', required: false}
    - name: lubrication
      unit: ''
      required: false
      default: grease
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - {name: C0, unit: N, required: false}
    - {name: rating, unit: r/min, required: false}
    items: {speed: r/min, fn: '', kL: '', kP: ''}
    source: In the manner of DIN 732, as in Schaeffler, Rolling Bearings, HR 1, and KRW's catalogue
    example: =BRG_PERMISSIBLE_SPEED("NJ220E", 30000, 0, 27, 0.84, "speed", "oil")
  BRG_THERMAL_SPEED:
    category: Running
    summary: The speed at which a bearing reaches 70 °C under the reference conditions of ISO 15312.
    arguments:
    - name: designation
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: C0, unit: N, required: false}
    - {name: shaft_washer, unit: mm, required: false}
    - {name: housing_washer, unit: mm, required: false}
    result_unit: r/min
    source: In the manner of ISO 15312; Schaeffler, Rolling Bearings, HR 1; NKE, General Catalogue
    example: =BRG_THERMAL_SPEED(6205, 7800)
  BRG_CRITICAL_SPEED:
    category: Shafts
    summary: A bending critical speed of a shaft with masses on it. A bearing's geometry is a generic estimate.
    arguments:
    - {name: sections, unit: '', required: true}
    - {name: supports, unit: '', required: true}
    - {name: masses, unit: '', required: false}
    - {name: mode, unit: '', required: false, default: 1}
    - {name: loads, unit: '', required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [modulus, poisson, density, shear]
    result_unit: r/min
    source: Eigenvalues of Timoshenko's beam, with Cowper's shear factor
    example: =BRG_CRITICAL_SPEED({1000,20}, {0,"rigid";1000,"rigid"})
  BRG_SHAFT_LINE:
    category: Shafts
    summary: Deflection, slope, moment, stress and stiffness at a point of an elastic shaft. At a spindle's nose, the stiffness is the spindle's.
    arguments:
    - {name: sections, unit: '', required: true}
    - {name: supports, unit: '', required: true}
    - {name: loads, unit: '', required: true}
    - {name: x, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [modulus, poisson, density, shear]
    items: {deflection: µm, slope: °, moment: N·mm, stress: MPa, deflection_y: µm, deflection_z: µm, slope_y: °, slope_z: °, moment_y: N·mm, moment_z: N·mm, axial: µm, axial_force: N, stiffness: N/µm}
    source: Timoshenko's beam with Cowper's shear factor; bearings in the manner of ISO/TS 16281:2008
    example: =BRG_SHAFT_LINE({400,40}, {0,"rigid";400,"rigid"}, {100,4000}, 100, "moment")
  BRG_SHAFT_SUPPORTS:
    category: Shafts
    summary: The load, tilt and life of each support of an elastic shaft. Bearings' geometry is a generic estimate.
    arguments:
    - {name: sections, unit: '', required: true}
    - {name: supports, unit: '', required: true}
    - {name: loads, unit: '', required: true}
    - {name: n, unit: r/min, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [modulus, poisson, density, shear]
    result_unit: table
    source: Timoshenko's beam with Cowper's shear factor; bearings in the manner of ISO/TS 16281:2008
    example: =BRG_SHAFT_SUPPORTS({400,40}, {0,"rigid";400,"rigid"}, {100,4000})
  BRG_SPINDLE_STIFFNESS:
    category: Shafts
    summary: Nose stiffness and best bearing span of a spindle of one section.
    arguments:
    - {name: diameter, unit: mm, required: true}
    - {name: overhang, unit: mm, required: true}
    - {name: span, unit: mm, required: true}
    - {name: front, unit: N/µm, required: true}
    - {name: rear, unit: N/µm, required: true}
    - {name: item, unit: '', required: false}
    - {name: bore, unit: mm, required: false, default: 0}
    - name: conditions
      unit: ''
      required: false
      choices: [modulus, poisson, density, shear]
    items: {stiffness: N/µm, best_span: mm, best_stiffness: N/µm, bearings_share: '%'}
    source: Timoshenko's beam on two springs, with Cowper's shear factor
    example: =BRG_SPINDLE_STIFFNESS(80, 100, 300, 600, 300, "best_span", 40)
  BRG_GAUGE_CLEARANCE:
    category: Spindles
    summary: The mounted clearance that a reading of NTN's clearance adjustment gauge stands for.
    arguments:
    - {name: reading, unit: µm, required: true}
    - {name: factor, unit: '', required: false, default: 2.5}
    result_unit: µm
    source: NTN, Precision Rolling Bearings, technical data, §6.7 and Table 6.6
    example: =BRG_GAUGE_CLEARANCE(-5)
  BRG_GAUGE_READING:
    category: Spindles
    summary: The reading of NTN's clearance adjustment gauge to aim at for a mounted clearance.
    arguments:
    - {name: clearance, unit: µm, required: true}
    - {name: factor, unit: '', required: false, default: 2.5}
    result_unit: µm
    source: NTN, Precision Rolling Bearings, technical data, §6.7 and Table 6.6
    example: =BRG_GAUGE_READING(1)
  BRG_GYROSCOPIC_MOMENT:
    category: Spindles
    summary: The gyroscopic moment on each ball of an angular contact bearing, and the load that stops it sliding.
    arguments:
    - {name: n, unit: r/min, required: true}
    - {name: element_diameter, unit: mm, required: true}
    - {name: pitch_diameter, unit: mm, required: true}
    - {name: angle, unit: °, required: true}
    - {name: item, unit: '', required: false}
    - name: material
      unit: g/cm³
      required: false
      default: steel
      choices: [steel, ceramic, silicon nitride]
    - {name: friction, unit: '', required: false}
    - {name: elements, unit: '', required: false}
    - {name: axis_angle, unit: °, required: false}
    - name: bearing
      unit: ''
      required: false
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    items: {moment: N·mm, centrifugal_force: N, axis_angle: °, ball_speed: r/min, cage_speed: r/min, ball_load: N, preload: N}
    source: NTN, Precision Rolling Bearings, technical data, §2.3, Gyratory sliding; the kinematics of rolling without slip
    example: =BRG_GYROSCOPIC_MOMENT(10000, 10, 100, 25, "moment")
  BRG_NOZZLE:
    category: Spindles
    summary: The aim and the spacer dimensions of an air-oil or oil mist nozzle, for an NTN precision bearing.
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: item, unit: '', required: false}
    - name: target
      unit: ''
      required: false
      choices: [A, B, C]
    items: {diameter: mm, target: '', angle: °, inner_spacer: mm, outer_spacer: mm, D: mm, E: mm}
    source: NTN, Precision Rolling Bearings, technical data, Tables 7.4 to 7.12
    example: =BRG_NOZZLE("7020UC", "diameter")
  BRG_NUT_FORCE:
    category: Spindles
    summary: The force with which a bearing nut clamps, from its tightening torque.
    arguments:
    - {name: torque, unit: N·mm, required: true}
    - {name: thread_diameter, unit: mm, required: true}
    - {name: pitch, unit: mm, required: true}
    - {name: seat_radius, unit: mm, required: true}
    - {name: thread_friction, unit: '', required: false, default: 0.15}
    - {name: seat_friction, unit: '', required: false, default: 0.15}
    - {name: half_angle, unit: °, required: false, default: 30}
    - {name: starts, unit: '', required: false, default: 1}
    result_unit: N
    source: NTN, Precision Rolling Bearings, technical data, eq. 6.6 to 6.8
    example: =BRG_NUT_FORCE(300000, 98.701, 2, 55.25)
  BRG_NUT_TORQUE:
    category: Spindles
    summary: The torque, in N·mm, that makes a bearing nut clamp with a force.
    arguments:
    - {name: force, unit: N, required: true}
    - {name: thread_diameter, unit: mm, required: true}
    - {name: pitch, unit: mm, required: true}
    - {name: seat_radius, unit: mm, required: true}
    - {name: thread_friction, unit: '', required: false, default: 0.15}
    - {name: seat_friction, unit: '', required: false, default: 0.15}
    - {name: half_angle, unit: °, required: false, default: 30}
    - {name: starts, unit: '', required: false, default: 1}
    result_unit: N·mm
    source: NTN, Precision Rolling Bearings, technical data, eq. 6.6 to 6.8
    example: =BRG_NUT_TORQUE(10000, 98.701, 2, 55.25)
  BRG_PRELOAD_STROKE:
    category: Spindles
    summary: The stroke that takes an adjustable preload unit from its light preload to a heavier one.
    arguments:
    - {name: initial_clearance, unit: µm, required: true}
    - {name: clearance, unit: µm, required: true}
    result_unit: µm
    source: NTN, Precision Rolling Bearings, technical data, §5.3 and Fig. 5.3
    example: =BRG_PRELOAD_STROKE(-5, -20)
  BRG_RECOMMENDED_TIGHTENING:
    category: Spindles
    summary: The recommended force and torque of a spindle's bearing nut, and the drive-up of its front cover.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    items: {force_min: N, force_max: N, torque_min: N·mm, torque_max: N·mm, drive_up_min: µm, drive_up_max: µm}
    source: NTN, Precision Rolling Bearings, technical data, Table 6.4 and §6.5
    example: =BRG_RECOMMENDED_TIGHTENING(100, "force_min")
  BRG_RUNNING_IN:
    category: Spindles
    summary: A schedule of speeds for running a spindle in, up to its top speed.
    arguments:
    - {name: n, unit: r/min, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - name: lubrication
      unit: ''
      required: false
      default: grease
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - name: bearing
      unit: ''
      required: false
      default: ball
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - name: pace
      unit: ''
      required: false
      default: careful
      choices: [careful, quick]
    result_unit: table
    source: NTN, Precision Rolling Bearings, technical data, §6.1 and §6.12
    example: =BRG_RUNNING_IN(4200, 100, 150)
  BRG_SPACER_COMPRESSION:
    category: Spindles
    summary: How much the nut's force shortens an inner ring spacer.
    arguments:
    - {name: force, unit: N, required: true}
    - {name: length, unit: mm, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - {name: modulus, unit: MPa, required: false}
    result_unit: µm
    source: NTN, Precision Rolling Bearings, technical data, eq. 6.9
    example: =BRG_SPACER_COMPRESSION(20000, 50, 100, 112)
  BRG_SPACER_WIDTH:
    category: Spindles
    summary: The width of spacer that gives a tapered-bore cylindrical roller bearing its target clearance.
    arguments:
    - {name: gap, unit: mm, required: true}
    - {name: clearance, unit: µm, required: true}
    - {name: target, unit: µm, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: width, unit: mm, required: true}
    - {name: shaft_bore, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - {name: shrinkage, unit: µm, required: false, default: 0}
    items: {width: mm, drive_up: mm, f: '', clearance: µm}
    source: NTN, Precision Rolling Bearings, technical data, eq. 6.12 to 6.14 and Table 6.5
    example: =BRG_SPACER_WIDTH(15, 28.5, 15, 100, 37, 60, "width")
  BRG_SPINDLE_ACCURACY:
    category: Spindles
    summary: The form tolerances of a spindle or its housing, for bearings of class P5, P4 or P2.
    arguments:
    - {name: size, unit: mm, required: true}
    - name: seat
      unit: ''
      required: true
      choices: [shaft, housing]
    - name: precision
      unit: ''
      required: true
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - {name: item, unit: '', required: false}
    items: {circularity: µm, t1: µm, t2: µm, runout: µm, eccentricity: µm}
    source: NTN, Precision Rolling Bearings, technical data, Tables 2.7 to 2.9
    example: =BRG_SPINDLE_ACCURACY(50, "shaft", "P5", "circularity")
  BRG_SPINDLE_ARRANGEMENTS:
    category: Spindles
    summary: Those of twelve typical bearing arrangements of main spindles that suit a machine, drive and lubricant.
    arguments:
    - name: machine
      unit: ''
      required: false
      choices: [lathe, machining centre, milling machine, boring machine, grinding machine]
    - name: drive
      unit: ''
      required: false
      choices: [gear, belt, built-in motor]
    - name: lubrication
      unit: ''
      required: false
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    result_unit: table
    source: NTN, Precision Rolling Bearings, technical data, Table 5.1
    example: =BRG_SPINDLE_ARRANGEMENTS("grinding machine")
  BRG_SPINDLE_CONTAMINATION:
    category: Spindles
    summary: NTN's contamination coefficient for a level of cleanliness, with its filter, ISO code and NAS class.
    arguments:
    - name: level
      unit: ''
      required: true
      choices: [extremely clean, clean, normal, lightly contaminated, moderately contaminated, highly contaminated, severely contaminated]
    - {name: item, unit: '', required: false}
    items: {level: '', coefficient: '', filter: '', iso4406: '', nas: ''}
    source: NTN, Precision Rolling Bearings, technical data, Table 3.2
    example: =BRG_SPINDLE_CONTAMINATION("normal", "coefficient")
  BRG_SPINDLE_LUBRICATION:
    category: Spindles
    summary: The simplest lubrication that reaches a spindle's speed, and each method's limit at this size.
    arguments:
    - {name: n, unit: r/min, required: true}
    - {name: bore, unit: mm, required: true}
    - {name: outside, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    items: {method: '', dmn: mm/min, grease: r/min, oil_mist: r/min, air_oil: r/min, jet: r/min}
    source: NTN, Precision Rolling Bearings, technical data, Table 7.2
    example: =BRG_SPINDLE_LUBRICATION(12000, 100, 150, "method")
  BRG_SPINDLE_SPEED:
    category: Spindles
    summary: The speed limit of a set of angular contact ball bearings with fixed position preload.
    arguments:
    - {name: catalog_speed, unit: r/min, required: true}
    - name: arrangement
      unit: ''
      required: true
      choices: [DB, DBT, DTBT, DTBTT]
    - name: preload_class
      unit: ''
      required: true
      choices: [GL, GN, GM]
    - {name: item, unit: '', required: false}
    items: {speed: r/min, continuous: r/min, factor: ''}
    source: NTN, Precision Rolling Bearings, technical data, chapter 4 and Table 4.1
    example: =BRG_SPINDLE_SPEED(20000, "DB", "GN", "speed")
  BRG_THREAD_DIAMETER:
    category: Spindles
    summary: The effective (pitch) diameter of a metric 60° thread, for the nut functions.
    arguments:
    - {name: size, unit: mm, required: true}
    - {name: pitch, unit: mm, required: true}
    result_unit: mm
    source: The basic profile of ISO metric threads; NTN, Precision Rolling Bearings, technical data, §6.3
    example: =BRG_THREAD_DIAMETER(100, 2)
  BRG_CHAMFER_MAX:
    category: Tolerances
    summary: The largest chamfer that a bearing ring may have, from the smallest one that its catalogue lists.
    arguments:
    - {name: chamfer, unit: mm, required: true}
    - {name: size, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - name: bearing
      unit: ''
      required: false
      default: deep groove
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    items: {radial: mm, axial: mm}
    source: NTN, Precision Rolling Bearings, technical data, Table 2.10
    example: =BRG_CHAMFER_MAX(1.1, 40)
  BRG_ISO286:
    category: Tolerances
    summary: The limit deviations of a shaft or a housing bore in an ISO 286 class, for sizes to 3,150 mm.
    arguments:
    - {name: size, unit: mm, required: true}
    - {name: tolerance, unit: '', required: true}
    - {name: item, unit: '', required: false}
    items: {lower: µm, upper: µm}
    source: ISO 286-1
    example: =BRG_ISO286(40, "k6")
  BRG_IT:
    category: Tolerances
    summary: The width of an ISO 286 standard tolerance grade, IT01 to IT18, for sizes to 3,150 mm.
    arguments:
    - {name: size, unit: mm, required: true}
    - name: grade
      unit: ''
      required: true
      choices: [IT01, IT0, IT1, IT2, IT3, IT4, IT5, IT6, IT7, IT8, IT9, IT10, IT11, IT12, IT13, IT14, IT15, IT16, IT17, IT18]
    result_unit: µm
    source: ISO 286-1
    example: =BRG_IT(50, "IT3")
  BRG_MISALIGNMENT:
    category: Tolerances
    summary: The misalignment of its rings that a bearing type stands without losing life.
    arguments:
    - name: bearing
      unit: ''
      required: true
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: item, unit: '', required: false}
    - name: series
      unit: ''
      required: false
      choices: ['2', '3', '4', '22', '23', '30', '49']
    items: {angle: °, angle_max: °, slope: mm/mm, slope_max: mm/mm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 15.4; SKF, Rolling bearings, 17000; FYH, Ball Bearing Units
    example: =BRG_MISALIGNMENT("deep groove", "slope")
  BRG_PRECISION_CLASS:
    category: Tolerances
    summary: The name of a bearing tolerance class in DIN, ISO, JIS and ABMA standards.
    arguments:
    - name: precision
      unit: ''
      required: true
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - {name: item, unit: '', required: false}
    items: {DIN: '', ISO: '', JIS: '', ABEC: '', RBEC: '', ABMA_metric_tapered: '', ABMA_inch_tapered: ''}
    source: NTN, Precision Rolling Bearings, technical data, Table 2.5
    example: =BRG_PRECISION_CLASS("ABEC-5", "DIN")
  BRG_SEAT_ACCURACY:
    category: Tolerances
    summary: The form, runout and roughness that a shaft or housing seat needs for normal duty.
    arguments:
    - {name: size, unit: mm, required: true}
    - name: seat
      unit: ''
      required: true
      choices: [shaft, housing]
    - {name: item, unit: '', required: false}
    - name: precision
      unit: ''
      required: false
      default: P0
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - name: bearing
      unit: ''
      required: false
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    items: {diameter: µm, diameter_fine: µm, circularity: µm, cylindricity: µm, shoulder_runout: µm, roughness_small: µm, roughness_large: µm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 15.3; ISO 286-1
    example: =BRG_SEAT_ACCURACY(40, "shaft", "circularity")
  BRG_SEAT_LIMITS:
    category: Tolerances
    summary: The smallest and largest diameter of a shaft or a housing bore in an ISO 286 class, for a drawing.
    arguments:
    - {name: size, unit: mm, required: true}
    - {name: tolerance, unit: '', required: true}
    - {name: item, unit: '', required: false}
    items: {min: mm, max: mm}
    source: ISO 286-1
    example: =BRG_SEAT_LIMITS(40, "k6")
  BRG_SHOULDER:
    category: Tolerances
    summary: The largest fillet and the least shoulder height that suit a bearing's chamfer.
    arguments:
    - {name: chamfer, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - {name: bore, unit: mm, required: false}
    - {name: outside, unit: mm, required: false}
    items: {fillet: mm, height: mm, reduced_height: mm, shaft_shoulder: mm, housing_shoulder: mm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 15.1
    example: =BRG_SHOULDER(1.1, "height")
  BRG_SNAP_RING:
    category: Tolerances
    summary: The snap ring groove in the outer ring of a bearing (suffix N), and its locating snap ring (NR).
    arguments:
    - {name: outside, unit: mm, required: true}
    - name: series
      unit: ''
      required: true
      choices: ['18', '19', '0', '2', '3', '4']
    - {name: item, unit: '', required: false}
    items: {ring: '', groove_diameter_min: mm, groove_diameter_max: mm, position_min: mm, position_max: mm, groove_width_min: mm, groove_width_max: mm, groove_radius: mm, chamfer: mm, ring_height_min: mm, ring_height_max: mm, ring_thickness_min: mm, ring_thickness_max: mm, gap: mm, ring_outside: mm, cover_bore: mm}
    source: HCH bearing catalogue, engineering section
    example: =BRG_SNAP_RING(80, 62, "ring_outside")
  BRG_TAPERED_WIDTH:
    category: Tolerances
    summary: The deviations of the assembled width T of a single-row tapered roller bearing, its cone and its cup.
    arguments:
    - {name: bore, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    - name: precision
      unit: ''
      required: false
      default: P0
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - name: bearing
      unit: ''
      required: false
      default: tapered
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    items: {lower: µm, upper: µm, cone_lower: µm, cone_upper: µm, cup_lower: µm, cup_upper: µm}
    source: ISO 492 and ANSI/ABMA 19; HCH bearing catalogue, engineering section
    example: =BRG_TAPERED_WIDTH(100, "lower")
  BRG_TOLERANCE:
    category: Tolerances
    summary: The dimensional and running tolerances of one ring of a bearing.
    arguments:
    - {name: size, unit: mm, required: true}
    - name: ring
      unit: ''
      required: true
      choices: [inner, outer]
    - {name: item, unit: '', required: false}
    - name: precision
      unit: ''
      required: false
      default: P0
      choices: [P0, P6X, P6, P5, P4, P2, inch 4, inch 2, inch 3, inch 0, inch 00]
    - name: bearing
      unit: ''
      required: false
      choices: [ball, roller, deep groove, angular contact, double row angular contact, four-point contact, self-aligning ball, magneto, cylindrical roller, needle roller, tapered roller, spherical roller, toroidal roller, thrust ball, angular contact thrust ball, thrust roller, cylindrical roller thrust, needle roller thrust, tapered roller thrust, spherical roller thrust]
    - {name: bore, unit: mm, required: false}
    items: {lower: µm, upper: µm, radial_runout: µm, axial_runout: µm, squareness: µm, width_lower: µm, width_upper: µm, matched_width_lower: µm, width_variation: µm, mean_variation: µm, variation_9: µm, variation_01: µm, variation_234: µm, variation_capped: µm, single_lower: µm, single_upper: µm, thickness_variation: µm}
    source: ISO 492, ISO 199 and ANSI/ABMA 19; NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 5.1; HCH bearing catalogue, engineering section
    example: =BRG_TOLERANCE(40, "inner", "lower")
  BRG_UNDERCUT:
    category: Tolerances
    summary: The grinding undercut at the shoulder of a ground shaft or housing.
    arguments:
    - {name: chamfer, unit: mm, required: true}
    - {name: item, unit: '', required: false}
    items: {width: mm, depth: mm, radius: mm}
    source: NTN, Rolling Bearings Handbook, CAT. No. 9012/E, Table 15.2
    example: =BRG_UNDERCUT(1.5)
  BRG_ARRANGEMENT:
    category: Verdicts
    summary: 'Whether the bearings of a shaft will do in all its load cases: a row a bearing, and last the system.'
    arguments:
    - {name: supports, unit: '', required: true}
    - {name: loads, unit: '', required: true}
    - {name: cases, unit: '', required: true}
    - {name: hours, unit: h, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease, specification]
    - {name: sections, unit: '', required: false}
    result_unit: table
    source: ISO 281:2007; ISO 76:2006; NTN, Rolling Bearings Handbook, §6.3 and §7; after API 610, 12th edition
    example: =BRG_ARRANGEMENT({0,6208,"locating";200,6208,""}, {50,4000}, {"run",1,650})
  BRG_ARRANGEMENT_CASES:
    category: Verdicts
    summary: The loads and the life of each bearing of a shaft in each load case, and where its damage comes from.
    arguments:
    - {name: supports, unit: '', required: true}
    - {name: loads, unit: '', required: true}
    - {name: cases, unit: '', required: true}
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease, specification]
    - {name: sections, unit: '', required: false}
    result_unit: table
    source: ISO 281:2007; ISO 76:2006; NTN, Rolling Bearings Handbook, §6.3 and §7; after API 610, 12th edition
    example: =BRG_ARRANGEMENT_CASES({0,6208,"locating";200,6208,""}, {50,4000}, {"run",1,650})
  BRG_CHECK:
    category: Verdicts
    summary: 'Whether a bearing will do: life, loads, speed, temperature and lubrication, with a verdict.'
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: item, unit: '', required: false}
    - {name: catalog, unit: '', required: false}
    - {name: hours, unit: h, required: false}
    - name: nu40
      unit: mm²/s
      required: false
      choices: [VG 2, VG 3, VG 5, VG 7, VG 10, VG 15, VG 22, VG 32, VG 46, VG 68, VG 100, VG 150, VG 220, VG 320, VG 460, VG 680, VG 1000, VG 1500]
    - {name: temperature, unit: °C, required: false}
    - name: cleanliness
      unit: ''
      required: false
      choices: [extreme cleanliness, high cleanliness, normal cleanliness, slight contamination, typical contamination, severe contamination, very severe contamination]
    - {name: reliability, unit: '%', required: false, default: 90}
    - {name: maker, unit: '', required: false}
    - {name: C, unit: N, required: false}
    - {name: C0, unit: N, required: false}
    - {name: Cu, unit: N, required: false}
    - {name: f0, unit: '', required: false}
    - {name: e, unit: '', required: false}
    - {name: Y, unit: '', required: false}
    - {name: load_factor, unit: '', required: false, default: 1}
    - {name: nu100, unit: mm²/s, required: false}
    - {name: S0_min, unit: '', required: false}
    - {name: dm, unit: mm, required: false}
    - name: lubrication
      unit: ''
      required: false
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease]
    items: {P: N, P0: N, S0: '', L10h: h, kappa: '', aISO: '', Lnmh: h, status: '', message: '', source: '', life: h, C: N, C0: N, eC: '', min_load: N, speed_limit: r/min, cause: ''}
    source: ISO 281:2007; ISO 76:2006
    example: =BRG_CHECK(6208, 3200, 1800, 650, "L10h", , , , , , , , 32500, 17800, , 14)
  BRG_CHECKLIST:
    category: Verdicts
    summary: Whether a bearing will do, a row for each criterion, and last the verdict.
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: hours, unit: h, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease]
    - {name: catalog, unit: '', required: false}
    result_unit: table
    source: ISO 281:2007; ISO 76:2006; NTN, Rolling Bearings Handbook; SKF, Rolling bearings
    example: =BRG_CHECKLIST(6208, 3200, 1800, 650, 20000)
  BRG_DUTY_CHECK:
    category: Verdicts
    summary: Whether a bearing will do under a duty of several steps, or a measured log.
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: steps, unit: '', required: true}
    - {name: item, unit: '', required: false}
    - {name: hours, unit: h, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease]
    items: {L10h: h, Lnmh: h, life: h, S0: '', worst_step: '', status: '', message: '', running_life: h, source: '', speed_limit: r/min}
    source: ISO 281:2007; ISO 76:2006; the sum of the damage as in SKF, General Catalogue 6000
    example: =BRG_DUTY_CHECK(6208, {"Fr","n","time";3200,650,3;1600,-650,1}, "L10h")
  BRG_DUTY_STEPS:
    category: Verdicts
    summary: 'Each step of a duty: its load, oil film and life, its share of the damage, and its status.'
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: steps, unit: '', required: true}
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease]
    result_unit: table
    source: ISO 281:2007; ISO 76:2006; the sum of the damage as in SKF, General Catalogue 6000
    example: =BRG_DUTY_STEPS(6208, {"Fr","n","time";3200,650,3;0,650,1})
  BRG_SELECT:
    category: Verdicts
    summary: The bearings of a series, of a type or of all types that reach a life, the smallest first.
    arguments:
    - {name: series, unit: '', required: true}
    - {name: Fr, unit: N, required: true}
    - {name: Fa, unit: N, required: true}
    - {name: n, unit: r/min, required: true}
    - {name: hours, unit: h, required: true}
    - {name: catalog, unit: '', required: false}
    - {name: bore, unit: mm, required: false}
    - {name: max_outside, unit: mm, required: false}
    - {name: max_width, unit: mm, required: false}
    - {name: maker, unit: '', required: false}
    - {name: min_bore, unit: mm, required: false}
    - {name: load_factor, unit: '', required: false, default: 1}
    - {name: S0_min, unit: '', required: false}
    - name: lubrication
      unit: ''
      required: false
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - {name: temperature, unit: °C, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease]
    result_unit: table
    source: ISO 281:2007; ISO 76:2006
    example: =BRG_SELECT("63", 4000, 2400, 1000, 10000, , 50)
  BRG_UPKEEP:
    category: Verdicts
    summary: Size, speed check and greasing of a bearing whose loads are not known. No life is calculated.
    arguments:
    - {name: designation, unit: '', required: true}
    - {name: n, unit: r/min, required: true}
    - {name: item, unit: '', required: false}
    - {name: hours, unit: h, required: false}
    - {name: temperature, unit: °C, required: false}
    - name: lubrication
      unit: ''
      required: false
      choices: [grease, wide-range grease, oil, oil bath, circulating oil, oil jet, oil-air, oil mist, air-oil]
    - name: vertical
      unit: ''
      required: false
      default: 'no'
      choices: ['yes', 'no']
    - {name: catalog, unit: '', required: false}
    - {name: maker, unit: '', required: false}
    - {name: C, unit: N, required: false}
    - name: conditions
      unit: ''
      required: false
      choices: [C, C0, Cu, f0, e, Y, maker, hours, load_factor, nu40, nu100, temperature, cleanliness, reliability, S0_min, dm, lubrication, vertical, speed_limit, life_basis, additives, misalignment, P, dust, moisture, vibration, rotating_ring, plate_interval, plate_grease]
    items: {type: '', bore: mm, outside: mm, width: mm, speed_limit: r/min, grease: g, relubrication: h, grease_life: h, allowed_load: N, status: '', message: '', source: '', cause: '', interval_source: '', estimated_grease: g, estimated_interval: h}
    source: As BRG_CHECKLIST, BRG_RELUBRICATION_INTERVAL and BRG_RELUBRICATION_QUANTITY
    example: =BRG_UPKEEP("6310 C3", 1470, "grease")
tables:
  adapter_sleeves: [bore, shaft_H, shaft_HE, shaft_HA, shaft_HS, nut, pitch]
  balance_grades: [grade, rotors]
  ball_sets: [number, balls, diameter]
  base_oils: [oil, strengths, weaknesses]
  bearing_performance: [bearing, speed, quietness, low_friction, rigidity, misalignment, separable]
  bearing_seals: [code, maker, kind, contact, torque, dust, water, speed, low, high]
  bearing_series: [series, type, dimension_series, rows, same_as, smallest, largest]
  bearing_steels: [steel, element, min, max]
  bearing_types: [bearing, radial_load, axial_load, remark]
  boundary_radial: [bore, D7, B17, D8, B18, D9, B19, B39, D0, B00, B10, B30, B40, D1, B31, B41, D2, B02, B22, B32, D3, B03, B23, B33, D4, B04, B49]
  boundary_tapered: [bore, D9, T29, angle29, D0, T20, angle20, T30, angle30, D1, T31, angle31, D2, T02, angle02, angle02C, T22, angle22, angle22C, T32, angle32, D3, T03, angle03, angle03C, angle03D, T13, angle13, T23, angle23, angle23C]
  boundary_thrust: [bore, D1, T11, D2, T12, T92, D3, T13, T93, D4, T14, T94]
  cage_materials: [material, use, low, high, watch]
  chamfers: [family, chamfer, over, up_to, radial, axial]
  cleanliness_limits: [over, up_to, dry_0, dry_2, dry_3, greased_0, greased_2, greased_3, tapered_02, tapered_20, tapered_30]
  clearance_cylindrical_roller: [group, over, up_to, min, max]
  clearance_deep_groove: [group, over, up_to, min, max]
  clearance_measuring_load: [group, over, up_to, load, added_to_min, added_to_max]
  clearance_spherical_roller: [group, over, up_to, min, max]
  clearance_spherical_roller_tapered_bore: [group, over, up_to, min, max]
  contamination_constants: [lubrication, level, c1, c2, c2_large, also covers]
  contamination_guide: [level, small_min, small_max, large_min, large_max, typical of]
  damage: [symptom, signs, causes, remedies]
  designation_codes: [place, codes, item, value, types, makers]
  designation_interchange: [item, value, HCH, SKF, FAG, TORRINGTON, SNR, GOST, NSK, NTN, KOYO, NACHI, NMB]
  designation_words: [meaning, words]
  drive_up_self_aligning: [bore, reduction_min, reduction_max, least_CN, least_C3, drive_up, nut_angle]
  drive_up_spherical: [maker, over, up_to, reduction_min, reduction_max, least_CN, least_C3, least_C4, on_12_min, on_12_max, on_30_min, on_30_max, nut_angle]
  external_seals: [seal, contact, how, use]
  free_space_factors: [bearing, cage, K]
  friction_coefficients: [bearing, min, max]
  friction_constants: [bearing, series, R1, R2, R3, R4, S1, S2, S3, S4, S5, Kz, KL]
  friction_drag: [level, ball, roller]
  friction_seals: [bearing, seal, over, up_to, beta, KS1, KS2]
  generic_chamfers: [series, smallest, chamfer]
  generic_proportions: [series, smallest, largest, diameter, diameter_trend, small, fill, fill_trend, length, slope, slope_trend, rating, rating_trend, fatigue, solid]
  generic_speeds: [series, grease, grease_trend, oil, oil_trend, sealed, sealed_trend]
  gost_numbers: [head, series, suffix]
  grease_fill: [rule, min, max]
  grease_or_oil: [matter, grease, oil]
  grease_products: [product, maker, thickener, base_oil, low, high, viscosity, viscosity_at, nu100, penetration_min, penetration_max, dropping_point, text]
  grease_speed_factors: [base_oil, thickener, nu40_min, nu40_max, dmn]
  grease_spindle: [product, ntn_code, thickener, base_oil, nu40, nlgi, dropping_point, low, high, use]
  grease_types: [thickener, base_oil, low, high, dropping_point, text, remark]
  housing_classes: [rotating_load, need, load, ball, roller, remark]
  housing_classes_thrust: [bearing, rotating_load, class]
  inch_tapered_tolerances: [ring, precision, over, up_to, lower, upper, variation, mean_variation, radial_runout, axial_runout, width_lower, width_upper]
  interference_smoothing: [finish, min, max]
  iso286_deviations: [over, up_to, f, g, h, j, k, m, n, p, r, J6, J7]
  iso4406: [scale_number, over, up_to]
  iso_vg: [grade, nu40, min, max]
  it_grades: [over, up_to, IT01, IT0, IT1, IT2, IT3, IT4, IT5, IT6, IT7, IT8, IT9, IT10, IT11, IT12, IT13, IT14, IT15, IT16, IT17, IT18]
  listed_sizes: [number, design, bore, outside, width, capped_width, angle, like, sources]
  load_factors_by_angle: [angle, e, X, Y, Y1_double, X_double, Y_double]
  load_factors_by_axial_load: [angle, relative_load, Fa_over_C0, e, X, Y, Y1_double, X_double, Y_double]
  minimum_load_factors: [series, kr, ka]
  minimum_viscosity: [bearing, viscosity]
  misalignment: [bearing, case, one_in, at_most_one_in]
  mounting_temperatures: [kind, highest, lowest]
  nlgi_grades: [grade, min, max, use]
  noise: [symptom, signs, causes, remedies]
  nozzles: [bearing, target, diameter, angle, inner_spacer, outer_spacer, D, E, printed_in]
  nut_tightening: [bore, force_min, force_max, torque_min, torque_max, drive_up_min, drive_up_max]
  oil_change: [oil_temperature, interval, remark]
  oil_compatibility: [material, mineral, synthetic_hydrocarbon, ester, polyglycol, silicone, PFPE, polyphenyl_ether]
  oil_flow_factor: [rise, K]
  oil_grades_by_dn: [applies_to, temperature_over, temperature_up_to, dn_over, dn_up_to, normal_min, normal_max, heavy_min, heavy_max]
  oil_grades_by_speed: [temperature_over, temperature_up_to, speed_over, speed_up_to, normal_min, normal_max, heavy_min, heavy_max]
  oil_methods: [method, speed, how, watch]
  oil_specifications: [oil, additives, index_min, pour_point_max, grade_min, grade_max]
  palmgren_factors: [bearing, series, f0_grease, f0_oil, f1, exponent]
  plummer_blocks: [bore, series, size, housing]
  precision_classes: [DIN, ISO, JIS, ABEC, RBEC, ABMA_metric_tapered, ABMA_inch_tapered]
  precision_speeds: [bearing, grease, oil]
  press_friction: [operation, friction, meaning]
  raceway_diameters: [bearing, ring, factor, bore_weight, outside_weight]
  radial_tolerances: [ring, precision, over, up_to, lower, upper, single_lower, single_upper, variation_9, variation_01, variation_234, variation_capped, mean_variation, radial_runout, axial_runout, squareness, width_lower, width_upper, matched_width_lower, width_variation]
  recommended_life: [guide, machine, usage, min, max]
  reliability_factor: [reliability, a1_2007, a1_1990]
  relubrication_factors: [cause, grade, factor, also]
  rib_axial_load: [series, k, max_ratio]
  ring_loads: [turning_ring, load, rotating_load, inner_ring_fit, outer_ring_fit]
  running_faults: [symptom, signs, causes, remedies]
  running_in: [lubrication, elements, step_min, step_max, dmn, fine_step_min, fine_step_max, hold]
  seal_gaps: [seal, over, up_to, radial_min, radial_max, axial_min, axial_max]
  seal_materials: [material, name, low, high, shore_min, shore_max, good_for, avoid]
  seal_shaft_finish: [over, up_to, Ra, Rmax]
  seat_accuracy: [seat, diameter, diameter_fine, form, shoulder_runout, roughness_small, roughness_large]
  seat_materials: [material, modulus, poisson, expansion]
  selection_types: [type, also, series, largest_bore]
  self_aligning_fc: [gamma, fc]
  shaft_classes: [load, bearing, over, up_to, class]
  shaft_classes_any_size: [case, class, precision_class, remark]
  shaft_load_factors: [condition, symbol, min, max, typical of]
  shoulders: [chamfer, fillet, height, reduced_height]
  sleeve_series: [series, over, up_to, sleeve]
  snap_rings: [series, outside, groove_diameter_min, groove_diameter_max, position_min, position_max, groove_width_min, groove_width_max, groove_radius, chamfer, ring, ring_height_min, ring_height_max, ring_thickness_min, ring_thickness_max, gap, ring_outside, cover_bore]
  spindle_accuracy: [seat, precision, circularity, t1, t2, runout, eccentricity]
  spindle_arrangements: [type, drive, front, rear, machines, lubrication, remark]
  spindle_contamination: [level, coefficient, filter, iso4406, nas]
  spindle_lubrication: [method, dmn, handling, reliability, temperature_rise, cooling, sealing, power_loss, environment]
  spindle_speed_factors: [arrangement, GL, GN, GM]
  stabilizing_treatment: [treatment, max_temperature, a2]
  static_load_factors_by_angle: [angle, Y0]
  static_rating_f0: [gamma, radial, self_aligning, thrust]
  static_safety: [duty, ball, roller]
  static_safety_by_operation: [load, running, ball, roller]
  taper_drive_up: [over, up_to, f]
  tapered_tolerances: [ring, precision, over, up_to, lower, upper, variation, mean_variation, radial_runout, axial_runout, squareness, width_lower, width_upper]
  tapered_widths: [precision, over, up_to, lower, upper, cone_lower, cone_upper, cup_lower, cup_upper]
  temperature_factor: [temperature, ft]
  thrust_tolerances: [ring, precision, over, up_to, lower, upper, variation, thickness_variation]
  undercuts: [chamfer, width, depth, radius]
  viscosity_index_oils: [nu100, L, H]
