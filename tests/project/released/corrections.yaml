# The cells of released workbooks that calculate differently today, by their row of docs/upgrading.md.
The criteria:
  38aa925/bearing_list: [List!S9, List!S10, List!S11, List!S12, List!S13, List!S14]
Axial load on deep groove bearings:
  bbd5dcf/bearing_life: [Life!K63, Life!S63, Working!G70]
  bbd5dcf/inside_a_bearing: [Inside!K56, Inside!S56, Working!G91]
