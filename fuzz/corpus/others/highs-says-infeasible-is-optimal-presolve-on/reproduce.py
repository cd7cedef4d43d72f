from math import inf

import highspy

answer = h = highspy.Highs()
h.setOptionValue('presolve', 'on')
h.addRow(48610112, 48610112, 0, [], [])
h.addRow(65934250, 65934250, 0, [], [])
h.addRow(163154474, 163154474, 0, [], [])
h.addCol(0, 0, 2, 3, [0, 1, 2], [5099211.0, 5878934.0, 16077356.0])
h.addCol(0, 0, 3, 3, [0, 1, 2], [6770566.0, 9253492.0, 22794624.0])
h.addCol(0, 0, 3, 3, [0, 1, 2], [5528823.0, 8735867.0, 19793513.0])
h.addCol(0, 0, 3, 3, [0, 1, 2], [4461100.0, 5113577.0, 14035777.0])
for j in [0, 1, 2, 3]:
    h.changeColIntegrality(j, highspy.HighsVarType.kInteger)
h.setOptionValue('mip_rel_gap', 0.0)
h.setOptionValue('mip_abs_gap', 0.0)
h.run()
print(h.modelStatusToString(h.getModelStatus()))
print('x', h.getSolution().col_value, 'y', h.getSolution().row_dual)
