# Three questions about one plan of the synthetic demo. Run it with: ./forecut batch configs/what-if.yaml --plan DIR
format: 1
name: What if
base: demo
variants:
  - name: more pulpwood
    add:
      table: markets
      rows:
        - {mill: River pulp mill, good: pulpwood, kind: contract, period: Sep, quantity: 3000, price: 48, shortage_cost: 15}
        - {mill: River pulp mill, good: pulpwood, kind: contract, period: Oct, quantity: 3000, price: 48, shortage_cost: 15}
        - {mill: River pulp mill, good: pulpwood, kind: contract, period: Nov, quantity: 3000, price: 48, shortage_cost: 15}
  - name: Crew 2 breaks down
    add: {table: machine_hours, rows: [{machine: Crew 2, period: Feb, hours: 0}]}
  - name: more trucks in the thaw
    scale: {table: periods, column: haul_capacity_m3, by: +20%, where: {period: [Apr, May]}}
