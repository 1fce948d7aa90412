# The cells of released workbooks that calculate differently today, by their row of docs/upgrading.md.
The criteria:
  38aa925/bearing_list: [List!S9, List!S10, List!S11, List!S12, List!S13, List!S14]
