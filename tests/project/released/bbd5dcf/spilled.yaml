# The columns and rows that this release's tables spill, in their order.
- formula: =BRG_ELEMENT_LOADS("6305", 0, 0)
  columns: ['position [°]', 'load [N]', 'angle [°]', 'stress [MPa]', row]
- formula: =BRG_STIFFNESS_MATRIX("7208B", 0, 5000)
  shape: [5, 5]
- formula: =BRG_EXPLAIN("BRG_L10H", 29100, "3.2 kN", 650)
  columns: [part, name, value, unit, note]
- formula: =BRG_HELP("BRG_S0")
  columns: [part, name, unit, text]
- formula: =BRG_TABLE("load_factors_by_angle")
  columns: ['angle [°]', e, X, Y, Y1_double, X_double, Y_double]
- formula: =BRG_GREASES(-40, 240)
  columns: [thickener, base_oil, 'low [°C]', 'high [°C]']
- formula: =BRG_DIAGNOSE("fluting")
  columns: [kind, symptom, signs, causes, remedies]
- formula: =BRG_SHAFT_SUPPORTS({400,40}, {0,"rigid";400,"rigid"}, {100,4000})
  columns: ['position [mm]', 'Fy [N]', 'Fz [N]', 'Fr [N]', 'Fa [N]', 'tilt [°]', support, 'Fx [N]', 'Mxy [N·mm]', 'Mxz [N·mm]', 'displacement [µm]', 'stress [MPa]', 'P [N]', 'L10 [million revolutions]',
    'L10r [million revolutions]', 'L10h [h]', 'L10rh [h]', note]
- formula: =BRG_RUNNING_IN(4200, 100, 150)
  columns: [step, 'speed [r/min]', 'dmn [mm/min]', hold]
- formula: =BRG_SPINDLE_ARRANGEMENTS("grinding machine")
  columns: [type, drive, front, rear, machines, lubrication, remark]
- formula: =BRG_CHECKLIST(6208, 3200, 1800, 650, 20000)
  columns: [criterion, value, limit, unit, result, basis]
  rows: [Life, Static safety, Range of the life formula, Minimum load, Axial load, Speed, Temperature, Oil film κ, Grease life, Inputs, Verdict]
- formula: =BRG_SELECT("63", 4000, 2400, 1000, 10000, , 50)
  columns: [designation, 'bore [mm]', 'outside [mm]', 'width [mm]', 'C [N]', 'C0 [N]', 'P [N]', 'L10h [h]', S0, status, source, message]
- formula: =BRG_HELP()
  columns: [function, category, gives, form]
- formula: =BRG_TABLE()
  columns: [name, title, source]
- formula: =BRG_GREASES(0, 60, "products")
  columns: [product, maker, thickener, base_oil, 'low [°C]', 'high [°C]', 'viscosity [mm²/s]', 'viscosity_at [°C]']
- formula: =BRG_GREASES(0, 60, "spindle")
  columns: [product, ntn_code, thickener, base_oil, 'low [°C]', 'high [°C]', 'nu40 [mm²/s]', nlgi, use]
- formula: =BRG_CHECKLIST("6208-2RS", 3200, 1800, 650, 5000, {"Temperature",70;"nu40",68})
  columns: [criterion, value, limit, unit, result, basis]
  rows: [Life, Static safety, Range of the life formula, Minimum load, Axial load, Speed, Temperature, Oil film κ, Grease life, Inputs, Verdict]
- formula: =BRG_CHECKLIST("6299", 3200, 1800, 650)
  columns: [criterion, value, limit, unit, result, basis]
  rows: [Life, Static safety, Range of the life formula, Minimum load, Axial load, Speed, Temperature, Oil film κ, Grease life, Inputs, Verdict]
