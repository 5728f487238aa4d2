extends: process.yaml
response: {type: butterworth, order: 2, passband: [9.7 GHz, 10.3 GHz]}
gapTable: gap-table.csv
givenQ: {gaps: [300, 160, 300], ohmic: 350}
limits: {excessLoss: 3 dB}
