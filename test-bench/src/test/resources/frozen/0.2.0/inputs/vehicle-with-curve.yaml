format: railhil-vehicle/1
based_on: korail-8200
traction: { effort: curve.csv }
