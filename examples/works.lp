\ A year's plan for a chemical works, month by month. The works and its figures
\ are invented. Amounts are hundreds of tonnes, and prices are pounds a tonne.
\
\ Cells split brine into chlorine, hydrogen and weak caustic liquor, in fixed
\ shares. Chlorine cannot be stored, so each month it must all be used: with
\ ethylene to make EDC, which is cracked to vinyl chloride (VCM) and then made
\ into PVC; with hydrogen to make acid; or with liquor to make bleach. Power is
\ cheap in summer, just when the river is too warm to cool the plant, and the
\ cracker is overhauled in August. What should be made, stored and sold, and when?
\
\ Variables end in their month:
\   salt, ethylene, fuel, grid   bought (grid power in hundreds of MWh)
\   old, new                     chlorine from the old and the new cell room
\   direct, oxy                  EDC from chlorine, and from recycled HCl gas
\   crack, poly, boil            VCM, PVC and strong caustic made
\   burn, absorb                 HCl gas made from hydrogen; acid made and sold
\   bleach                       bleach made and sold
\   turbine, h2fuel              power made from steam; hydrogen burnt for steam
\   overtime                     extra hundreds of hours
\   home, export, sell_*         sales: PVC at home and abroad, and other goods
\   keep_*                       stock at the end of the month
\
\ Only the stocks and the cell rooms' load tie a month to the one before it,
\ so the matrix is a staircase.

Maximize
 margin:
\ January
     + 150 home_jan + 112 export_jan + 62 sell_caustic_jan + 42 sell_edc_jan
     + 16 absorb_jan + 24 bleach_jan - 5 salt_jan - 70 ethylene_jan - 30 fuel_jan
     - 14 grid_jan - 6 old_jan - 3 new_jan - 2 direct_jan - 4 oxy_jan - 5 crack_jan
     - 14 poly_jan - 2 boil_jan - 9 overtime_jan - 0.2 keep_salt_jan
     - 0.8 keep_caustic_jan - 0.6 keep_edc_jan - 2.5 keep_vcm_jan - 1.5 keep_pvc_jan
\ February
     + 152 home_feb + 114 export_feb + 62 sell_caustic_feb + 42 sell_edc_feb
     + 16 absorb_feb + 24 bleach_feb - 5 salt_feb - 70 ethylene_feb - 30 fuel_feb
     - 14 grid_feb - 6 old_feb - 3 new_feb - 2 direct_feb - 4 oxy_feb - 5 crack_feb
     - 14 poly_feb - 2 boil_feb - 9 overtime_feb - 0.2 keep_salt_feb
     - 0.8 keep_caustic_feb - 0.6 keep_edc_feb - 2.5 keep_vcm_feb - 1.5 keep_pvc_feb
\ March
     + 160 home_mar + 122 export_mar + 60 sell_caustic_mar + 42 sell_edc_mar
     + 16 absorb_mar + 24 bleach_mar - 5 salt_mar - 72 ethylene_mar - 30 fuel_mar
     - 12 grid_mar - 6 old_mar - 3 new_mar - 2 direct_mar - 4 oxy_mar - 5 crack_mar
     - 14 poly_mar - 2 boil_mar - 9 overtime_mar - 0.2 keep_salt_mar
     - 0.8 keep_caustic_mar - 0.6 keep_edc_mar - 2.5 keep_vcm_mar - 1.5 keep_pvc_mar
\ April
     + 172 home_apr + 134 export_apr + 58 sell_caustic_apr + 42 sell_edc_apr
     + 16 absorb_apr + 24 bleach_apr - 5 salt_apr - 76 ethylene_apr - 30 fuel_apr
     - 10 grid_apr - 6 old_apr - 3 new_apr - 2 direct_apr - 4 oxy_apr - 5 crack_apr
     - 14 poly_apr - 2 boil_apr - 9 overtime_apr - 0.2 keep_salt_apr
     - 0.8 keep_caustic_apr - 0.6 keep_edc_apr - 2.5 keep_vcm_apr - 1.5 keep_pvc_apr
\ May
     + 180 home_may + 142 export_may + 56 sell_caustic_may + 42 sell_edc_may
     + 16 absorb_may + 24 bleach_may - 5 salt_may - 80 ethylene_may - 30 fuel_may
     - 9 grid_may - 6 old_may - 3 new_may - 2 direct_may - 4 oxy_may - 5 crack_may
     - 14 poly_may - 2 boil_may - 9 overtime_may - 0.2 keep_salt_may
     - 0.8 keep_caustic_may - 0.6 keep_edc_may - 2.5 keep_vcm_may - 1.5 keep_pvc_may
\ June
     + 184 home_jun + 146 export_jun + 54 sell_caustic_jun + 42 sell_edc_jun
     + 16 absorb_jun + 24 bleach_jun - 5 salt_jun - 84 ethylene_jun - 30 fuel_jun
     - 8 grid_jun - 6 old_jun - 3 new_jun - 2 direct_jun - 4 oxy_jun - 5 crack_jun
     - 14 poly_jun - 2 boil_jun - 9 overtime_jun - 0.2 keep_salt_jun
     - 0.8 keep_caustic_jun - 0.6 keep_edc_jun - 2.5 keep_vcm_jun - 1.5 keep_pvc_jun
\ July
     + 178 home_jul + 140 export_jul + 54 sell_caustic_jul + 42 sell_edc_jul
     + 16 absorb_jul + 24 bleach_jul - 5 salt_jul - 84 ethylene_jul - 30 fuel_jul
     - 8 grid_jul - 6 old_jul - 3 new_jul - 2 direct_jul - 4 oxy_jul - 5 crack_jul
     - 14 poly_jul - 2 boil_jul - 9 overtime_jul - 0.2 keep_salt_jul
     - 0.8 keep_caustic_jul - 0.6 keep_edc_jul - 2.5 keep_vcm_jul - 1.5 keep_pvc_jul
\ August
     + 170 home_aug + 132 export_aug + 56 sell_caustic_aug + 42 sell_edc_aug
     + 16 absorb_aug + 24 bleach_aug - 5 salt_aug - 80 ethylene_aug - 30 fuel_aug
     - 8 grid_aug - 6 old_aug - 3 new_aug - 2 direct_aug - 4 oxy_aug - 5 crack_aug
     - 14 poly_aug - 2 boil_aug - 9 overtime_aug - 0.2 keep_salt_aug
     - 0.8 keep_caustic_aug - 0.6 keep_edc_aug - 2.5 keep_vcm_aug - 1.5 keep_pvc_aug
\ September
     + 174 home_sep + 136 export_sep + 58 sell_caustic_sep + 42 sell_edc_sep
     + 16 absorb_sep + 24 bleach_sep - 5 salt_sep - 76 ethylene_sep - 30 fuel_sep
     - 9 grid_sep - 6 old_sep - 3 new_sep - 2 direct_sep - 4 oxy_sep - 5 crack_sep
     - 14 poly_sep - 2 boil_sep - 9 overtime_sep - 0.2 keep_salt_sep
     - 0.8 keep_caustic_sep - 0.6 keep_edc_sep - 2.5 keep_vcm_sep - 1.5 keep_pvc_sep
\ October
     + 166 home_oct + 128 export_oct + 60 sell_caustic_oct + 42 sell_edc_oct
     + 16 absorb_oct + 24 bleach_oct - 5 salt_oct - 72 ethylene_oct - 30 fuel_oct
     - 11 grid_oct - 6 old_oct - 3 new_oct - 2 direct_oct - 4 oxy_oct - 5 crack_oct
     - 14 poly_oct - 2 boil_oct - 9 overtime_oct - 0.2 keep_salt_oct
     - 0.8 keep_caustic_oct - 0.6 keep_edc_oct - 2.5 keep_vcm_oct - 1.5 keep_pvc_oct
\ November
     + 156 home_nov + 118 export_nov + 62 sell_caustic_nov + 42 sell_edc_nov
     + 16 absorb_nov + 24 bleach_nov - 5 salt_nov - 70 ethylene_nov - 30 fuel_nov
     - 13 grid_nov - 6 old_nov - 3 new_nov - 2 direct_nov - 4 oxy_nov - 5 crack_nov
     - 14 poly_nov - 2 boil_nov - 9 overtime_nov - 0.2 keep_salt_nov
     - 0.8 keep_caustic_nov - 0.6 keep_edc_nov - 2.5 keep_vcm_nov - 1.5 keep_pvc_nov
\ December
     + 148 home_dec + 110 export_dec + 64 sell_caustic_dec + 42 sell_edc_dec
     + 16 absorb_dec + 24 bleach_dec - 5 salt_dec - 68 ethylene_dec - 30 fuel_dec
     - 15 grid_dec - 6 old_dec - 3 new_dec - 2 direct_dec - 4 oxy_dec - 5 crack_dec
     - 14 poly_dec - 2 boil_dec - 9 overtime_dec - 0.2 keep_salt_dec
     - 0.8 keep_caustic_dec - 0.6 keep_edc_dec - 2.5 keep_vcm_dec - 1.5 keep_pvc_dec

Subject To

\ ---- January ----
\ Stocks: what comes in, less what goes out, is added to last month's stock.
\ In January the opening stock stands on the right, negated.
 salt_stock_jan: salt_jan - 1.75 old_jan - 1.7 new_jan - keep_salt_jan = -60
 caustic_stock_jan: boil_jan - sell_caustic_jan - keep_caustic_jan = -20
 edc_stock_jan: direct_jan + oxy_jan - 1.65 crack_jan - sell_edc_jan - keep_edc_jan
     = -30
 vcm_stock_jan: crack_jan - 1.02 poly_jan - keep_vcm_jan = -10
 pvc_stock_jan: poly_jan - home_jan - export_jan - keep_pvc_jan = -25
\ Chlorine, liquor, HCl gas and ethylene are used in the month that they arrive.
 chlorine_jan: old_jan + new_jan - 0.73 direct_jan - 0.98 burn_jan - 0.14 bleach_jan = 0
 liquor_jan: 1.12 old_jan + 1.13 new_jan - boil_jan - 0.16 bleach_jan = 0
 hcl_jan: 0.58 crack_jan + burn_jan - 0.76 oxy_jan - 0.33 absorb_jan = 0
 olefin_jan: ethylene_jan - 0.29 direct_jan - 0.3 oxy_jan = 0
\ Spare hydrogen is vented.
 hydrogen_jan: 0.028 old_jan + 0.028 new_jan - 0.028 burn_jan - h2fuel_jan >= 0
\ Power and steam must cover the processes, and the lighting and heating too.
 power_jan: grid_jan + turbine_jan - 3.5 old_jan - 2.8 new_jan - 0.1 oxy_jan
     - 0.25 poly_jan >= 12
 steam_jan: 13 fuel_jan + 36 h2fuel_jan - 2.4 boil_jan - 1.8 crack_jan - 0.9 poly_jan
     - 4.5 turbine_jan >= 60
\ Shared plant and services.
 boiler_jan: 13 fuel_jan + 36 h2fuel_jan <= 900
 cooling_jan: 0.4 old_jan + 0.3 new_jan + 0.7 direct_jan + 0.9 oxy_jan + 0.6 crack_jan
     + 0.5 poly_jan + 0.8 turbine_jan <= 330
 labour_jan: 0.5 old_jan + 0.2 new_jan + 0.3 crack_jan + 0.7 poly_jan + 0.15 boil_jan
     + 0.2 bleach_jan - overtime_jan <= 150
 effluent_jan: 0.09 old_jan + 0.01 new_jan + 0.06 oxy_jan + 0.03 poly_jan <= 11
 tanks_jan: 1.3 keep_caustic_jan + 0.8 keep_edc_jan <= 160
 wharf_jan: salt_jan + export_jan + sell_edc_jan <= 150
 tankers_jan: 2 sell_caustic_jan + absorb_jan + bleach_jan <= 290
\ Sales that are already promised.
 contract_jan: home_jan + export_jan >= 50
\ The load on the cells, 70 last December, may change by only 12 a month.
 load_up_jan: old_jan + new_jan <= 82
 load_down_jan: old_jan + new_jan >= 58

\ ---- February ----
 salt_stock_feb: salt_feb - 1.75 old_feb - 1.7 new_feb - keep_salt_feb + keep_salt_jan
     = 0
 caustic_stock_feb: boil_feb - sell_caustic_feb - keep_caustic_feb + keep_caustic_jan
     = 0
 edc_stock_feb: direct_feb + oxy_feb - 1.65 crack_feb - sell_edc_feb - keep_edc_feb
     + keep_edc_jan = 0
 vcm_stock_feb: crack_feb - 1.02 poly_feb - keep_vcm_feb + keep_vcm_jan = 0
 pvc_stock_feb: poly_feb - home_feb - export_feb - keep_pvc_feb + keep_pvc_jan = 0
 chlorine_feb: old_feb + new_feb - 0.73 direct_feb - 0.98 burn_feb - 0.14 bleach_feb = 0
 liquor_feb: 1.12 old_feb + 1.13 new_feb - boil_feb - 0.16 bleach_feb = 0
 hcl_feb: 0.58 crack_feb + burn_feb - 0.76 oxy_feb - 0.33 absorb_feb = 0
 olefin_feb: ethylene_feb - 0.29 direct_feb - 0.3 oxy_feb = 0
 hydrogen_feb: 0.028 old_feb + 0.028 new_feb - 0.028 burn_feb - h2fuel_feb >= 0
 power_feb: grid_feb + turbine_feb - 3.5 old_feb - 2.8 new_feb - 0.1 oxy_feb
     - 0.25 poly_feb >= 12
 steam_feb: 13 fuel_feb + 36 h2fuel_feb - 2.4 boil_feb - 1.8 crack_feb - 0.9 poly_feb
     - 4.5 turbine_feb >= 60
 boiler_feb: 13 fuel_feb + 36 h2fuel_feb <= 900
 cooling_feb: 0.4 old_feb + 0.3 new_feb + 0.7 direct_feb + 0.9 oxy_feb + 0.6 crack_feb
     + 0.5 poly_feb + 0.8 turbine_feb <= 330
 labour_feb: 0.5 old_feb + 0.2 new_feb + 0.3 crack_feb + 0.7 poly_feb + 0.15 boil_feb
     + 0.2 bleach_feb - overtime_feb <= 150
 effluent_feb: 0.09 old_feb + 0.01 new_feb + 0.06 oxy_feb + 0.03 poly_feb <= 11
 tanks_feb: 1.3 keep_caustic_feb + 0.8 keep_edc_feb <= 160
 wharf_feb: salt_feb + export_feb + sell_edc_feb <= 150
 tankers_feb: 2 sell_caustic_feb + absorb_feb + bleach_feb <= 290
 contract_feb: home_feb + export_feb >= 50
 load_up_feb: old_feb + new_feb - old_jan - new_jan <= 12
 load_down_feb: old_feb + new_feb - old_jan - new_jan >= -12

\ ---- March ----
 salt_stock_mar: salt_mar - 1.75 old_mar - 1.7 new_mar - keep_salt_mar + keep_salt_feb
     = 0
 caustic_stock_mar: boil_mar - sell_caustic_mar - keep_caustic_mar + keep_caustic_feb
     = 0
 edc_stock_mar: direct_mar + oxy_mar - 1.65 crack_mar - sell_edc_mar - keep_edc_mar
     + keep_edc_feb = 0
 vcm_stock_mar: crack_mar - 1.02 poly_mar - keep_vcm_mar + keep_vcm_feb = 0
 pvc_stock_mar: poly_mar - home_mar - export_mar - keep_pvc_mar + keep_pvc_feb = 0
 chlorine_mar: old_mar + new_mar - 0.73 direct_mar - 0.98 burn_mar - 0.14 bleach_mar = 0
 liquor_mar: 1.12 old_mar + 1.13 new_mar - boil_mar - 0.16 bleach_mar = 0
 hcl_mar: 0.58 crack_mar + burn_mar - 0.76 oxy_mar - 0.33 absorb_mar = 0
 olefin_mar: ethylene_mar - 0.29 direct_mar - 0.3 oxy_mar = 0
 hydrogen_mar: 0.028 old_mar + 0.028 new_mar - 0.028 burn_mar - h2fuel_mar >= 0
 power_mar: grid_mar + turbine_mar - 3.5 old_mar - 2.8 new_mar - 0.1 oxy_mar
     - 0.25 poly_mar >= 12
 steam_mar: 13 fuel_mar + 36 h2fuel_mar - 2.4 boil_mar - 1.8 crack_mar - 0.9 poly_mar
     - 4.5 turbine_mar >= 50
 boiler_mar: 13 fuel_mar + 36 h2fuel_mar <= 900
 cooling_mar: 0.4 old_mar + 0.3 new_mar + 0.7 direct_mar + 0.9 oxy_mar + 0.6 crack_mar
     + 0.5 poly_mar + 0.8 turbine_mar <= 320
 labour_mar: 0.5 old_mar + 0.2 new_mar + 0.3 crack_mar + 0.7 poly_mar + 0.15 boil_mar
     + 0.2 bleach_mar - overtime_mar <= 150
 effluent_mar: 0.09 old_mar + 0.01 new_mar + 0.06 oxy_mar + 0.03 poly_mar <= 11
 tanks_mar: 1.3 keep_caustic_mar + 0.8 keep_edc_mar <= 160
 wharf_mar: salt_mar + export_mar + sell_edc_mar <= 250
 tankers_mar: 2 sell_caustic_mar + absorb_mar + bleach_mar <= 290
 contract_mar: home_mar + export_mar >= 50
 load_up_mar: old_mar + new_mar - old_feb - new_feb <= 12
 load_down_mar: old_mar + new_mar - old_feb - new_feb >= -12

\ ---- April ----
 salt_stock_apr: salt_apr - 1.75 old_apr - 1.7 new_apr - keep_salt_apr + keep_salt_mar
     = 0
 caustic_stock_apr: boil_apr - sell_caustic_apr - keep_caustic_apr + keep_caustic_mar
     = 0
 edc_stock_apr: direct_apr + oxy_apr - 1.65 crack_apr - sell_edc_apr - keep_edc_apr
     + keep_edc_mar = 0
 vcm_stock_apr: crack_apr - 1.02 poly_apr - keep_vcm_apr + keep_vcm_mar = 0
 pvc_stock_apr: poly_apr - home_apr - export_apr - keep_pvc_apr + keep_pvc_mar = 0
 chlorine_apr: old_apr + new_apr - 0.73 direct_apr - 0.98 burn_apr - 0.14 bleach_apr = 0
 liquor_apr: 1.12 old_apr + 1.13 new_apr - boil_apr - 0.16 bleach_apr = 0
 hcl_apr: 0.58 crack_apr + burn_apr - 0.76 oxy_apr - 0.33 absorb_apr = 0
 olefin_apr: ethylene_apr - 0.29 direct_apr - 0.3 oxy_apr = 0
 hydrogen_apr: 0.028 old_apr + 0.028 new_apr - 0.028 burn_apr - h2fuel_apr >= 0
 power_apr: grid_apr + turbine_apr - 3.5 old_apr - 2.8 new_apr - 0.1 oxy_apr
     - 0.25 poly_apr >= 12
 steam_apr: 13 fuel_apr + 36 h2fuel_apr - 2.4 boil_apr - 1.8 crack_apr - 0.9 poly_apr
     - 4.5 turbine_apr >= 40
 boiler_apr: 13 fuel_apr + 36 h2fuel_apr <= 900
 cooling_apr: 0.4 old_apr + 0.3 new_apr + 0.7 direct_apr + 0.9 oxy_apr + 0.6 crack_apr
     + 0.5 poly_apr + 0.8 turbine_apr <= 300
 labour_apr: 0.5 old_apr + 0.2 new_apr + 0.3 crack_apr + 0.7 poly_apr + 0.15 boil_apr
     + 0.2 bleach_apr - overtime_apr <= 150
 effluent_apr: 0.09 old_apr + 0.01 new_apr + 0.06 oxy_apr + 0.03 poly_apr <= 11
 tanks_apr: 1.3 keep_caustic_apr + 0.8 keep_edc_apr <= 160
 wharf_apr: salt_apr + export_apr + sell_edc_apr <= 250
 tankers_apr: 2 sell_caustic_apr + absorb_apr + bleach_apr <= 290
 contract_apr: home_apr + export_apr >= 50
 load_up_apr: old_apr + new_apr - old_mar - new_mar <= 12
 load_down_apr: old_apr + new_apr - old_mar - new_mar >= -12

\ ---- May ----
 salt_stock_may: salt_may - 1.75 old_may - 1.7 new_may - keep_salt_may + keep_salt_apr
     = 0
 caustic_stock_may: boil_may - sell_caustic_may - keep_caustic_may + keep_caustic_apr
     = 0
 edc_stock_may: direct_may + oxy_may - 1.65 crack_may - sell_edc_may - keep_edc_may
     + keep_edc_apr = 0
 vcm_stock_may: crack_may - 1.02 poly_may - keep_vcm_may + keep_vcm_apr = 0
 pvc_stock_may: poly_may - home_may - export_may - keep_pvc_may + keep_pvc_apr = 0
 chlorine_may: old_may + new_may - 0.73 direct_may - 0.98 burn_may - 0.14 bleach_may = 0
 liquor_may: 1.12 old_may + 1.13 new_may - boil_may - 0.16 bleach_may = 0
 hcl_may: 0.58 crack_may + burn_may - 0.76 oxy_may - 0.33 absorb_may = 0
 olefin_may: ethylene_may - 0.29 direct_may - 0.3 oxy_may = 0
 hydrogen_may: 0.028 old_may + 0.028 new_may - 0.028 burn_may - h2fuel_may >= 0
 power_may: grid_may + turbine_may - 3.5 old_may - 2.8 new_may - 0.1 oxy_may
     - 0.25 poly_may >= 12
 steam_may: 13 fuel_may + 36 h2fuel_may - 2.4 boil_may - 1.8 crack_may - 0.9 poly_may
     - 4.5 turbine_may >= 30
 boiler_may: 13 fuel_may + 36 h2fuel_may <= 900
 cooling_may: 0.4 old_may + 0.3 new_may + 0.7 direct_may + 0.9 oxy_may + 0.6 crack_may
     + 0.5 poly_may + 0.8 turbine_may <= 280
 labour_may: 0.5 old_may + 0.2 new_may + 0.3 crack_may + 0.7 poly_may + 0.15 boil_may
     + 0.2 bleach_may - overtime_may <= 150
 effluent_may: 0.09 old_may + 0.01 new_may + 0.06 oxy_may + 0.03 poly_may <= 11
 tanks_may: 1.3 keep_caustic_may + 0.8 keep_edc_may <= 160
 wharf_may: salt_may + export_may + sell_edc_may <= 250
 tankers_may: 2 sell_caustic_may + absorb_may + bleach_may <= 290
 contract_may: home_may + export_may >= 50
 load_up_may: old_may + new_may - old_apr - new_apr <= 12
 load_down_may: old_may + new_may - old_apr - new_apr >= -12

\ ---- June ----
 salt_stock_jun: salt_jun - 1.75 old_jun - 1.7 new_jun - keep_salt_jun + keep_salt_may
     = 0
 caustic_stock_jun: boil_jun - sell_caustic_jun - keep_caustic_jun + keep_caustic_may
     = 0
 edc_stock_jun: direct_jun + oxy_jun - 1.65 crack_jun - sell_edc_jun - keep_edc_jun
     + keep_edc_may = 0
 vcm_stock_jun: crack_jun - 1.02 poly_jun - keep_vcm_jun + keep_vcm_may = 0
 pvc_stock_jun: poly_jun - home_jun - export_jun - keep_pvc_jun + keep_pvc_may = 0
 chlorine_jun: old_jun + new_jun - 0.73 direct_jun - 0.98 burn_jun - 0.14 bleach_jun = 0
 liquor_jun: 1.12 old_jun + 1.13 new_jun - boil_jun - 0.16 bleach_jun = 0
 hcl_jun: 0.58 crack_jun + burn_jun - 0.76 oxy_jun - 0.33 absorb_jun = 0
 olefin_jun: ethylene_jun - 0.29 direct_jun - 0.3 oxy_jun = 0
 hydrogen_jun: 0.028 old_jun + 0.028 new_jun - 0.028 burn_jun - h2fuel_jun >= 0
 power_jun: grid_jun + turbine_jun - 3.5 old_jun - 2.8 new_jun - 0.1 oxy_jun
     - 0.25 poly_jun >= 12
 steam_jun: 13 fuel_jun + 36 h2fuel_jun - 2.4 boil_jun - 1.8 crack_jun - 0.9 poly_jun
     - 4.5 turbine_jun >= 20
 boiler_jun: 13 fuel_jun + 36 h2fuel_jun <= 900
 cooling_jun: 0.4 old_jun + 0.3 new_jun + 0.7 direct_jun + 0.9 oxy_jun + 0.6 crack_jun
     + 0.5 poly_jun + 0.8 turbine_jun <= 250
 labour_jun: 0.5 old_jun + 0.2 new_jun + 0.3 crack_jun + 0.7 poly_jun + 0.15 boil_jun
     + 0.2 bleach_jun - overtime_jun <= 150
 effluent_jun: 0.09 old_jun + 0.01 new_jun + 0.06 oxy_jun + 0.03 poly_jun <= 11
 tanks_jun: 1.3 keep_caustic_jun + 0.8 keep_edc_jun <= 160
 wharf_jun: salt_jun + export_jun + sell_edc_jun <= 250
 tankers_jun: 2 sell_caustic_jun + absorb_jun + bleach_jun <= 290
 contract_jun: home_jun + export_jun >= 50
 load_up_jun: old_jun + new_jun - old_may - new_may <= 12
 load_down_jun: old_jun + new_jun - old_may - new_may >= -12

\ ---- July ----
 salt_stock_jul: salt_jul - 1.75 old_jul - 1.7 new_jul - keep_salt_jul + keep_salt_jun
     = 0
 caustic_stock_jul: boil_jul - sell_caustic_jul - keep_caustic_jul + keep_caustic_jun
     = 0
 edc_stock_jul: direct_jul + oxy_jul - 1.65 crack_jul - sell_edc_jul - keep_edc_jul
     + keep_edc_jun = 0
 vcm_stock_jul: crack_jul - 1.02 poly_jul - keep_vcm_jul + keep_vcm_jun = 0
 pvc_stock_jul: poly_jul - home_jul - export_jul - keep_pvc_jul + keep_pvc_jun = 0
 chlorine_jul: old_jul + new_jul - 0.73 direct_jul - 0.98 burn_jul - 0.14 bleach_jul = 0
 liquor_jul: 1.12 old_jul + 1.13 new_jul - boil_jul - 0.16 bleach_jul = 0
 hcl_jul: 0.58 crack_jul + burn_jul - 0.76 oxy_jul - 0.33 absorb_jul = 0
 olefin_jul: ethylene_jul - 0.29 direct_jul - 0.3 oxy_jul = 0
 hydrogen_jul: 0.028 old_jul + 0.028 new_jul - 0.028 burn_jul - h2fuel_jul >= 0
 power_jul: grid_jul + turbine_jul - 3.5 old_jul - 2.8 new_jul - 0.1 oxy_jul
     - 0.25 poly_jul >= 12
 steam_jul: 13 fuel_jul + 36 h2fuel_jul - 2.4 boil_jul - 1.8 crack_jul - 0.9 poly_jul
     - 4.5 turbine_jul >= 20
 boiler_jul: 13 fuel_jul + 36 h2fuel_jul <= 900
 cooling_jul: 0.4 old_jul + 0.3 new_jul + 0.7 direct_jul + 0.9 oxy_jul + 0.6 crack_jul
     + 0.5 poly_jul + 0.8 turbine_jul <= 235
 labour_jul: 0.5 old_jul + 0.2 new_jul + 0.3 crack_jul + 0.7 poly_jul + 0.15 boil_jul
     + 0.2 bleach_jul - overtime_jul <= 130
 effluent_jul: 0.09 old_jul + 0.01 new_jul + 0.06 oxy_jul + 0.03 poly_jul <= 11
 tanks_jul: 1.3 keep_caustic_jul + 0.8 keep_edc_jul <= 160
 wharf_jul: salt_jul + export_jul + sell_edc_jul <= 250
 tankers_jul: 2 sell_caustic_jul + absorb_jul + bleach_jul <= 290
 contract_jul: home_jul + export_jul >= 50
 load_up_jul: old_jul + new_jul - old_jun - new_jun <= 12
 load_down_jul: old_jul + new_jul - old_jun - new_jun >= -12

\ ---- August ----
 salt_stock_aug: salt_aug - 1.75 old_aug - 1.7 new_aug - keep_salt_aug + keep_salt_jul
     = 0
 caustic_stock_aug: boil_aug - sell_caustic_aug - keep_caustic_aug + keep_caustic_jul
     = 0
 edc_stock_aug: direct_aug + oxy_aug - 1.65 crack_aug - sell_edc_aug - keep_edc_aug
     + keep_edc_jul = 0
 vcm_stock_aug: crack_aug - 1.02 poly_aug - keep_vcm_aug + keep_vcm_jul = 0
 pvc_stock_aug: poly_aug - home_aug - export_aug - keep_pvc_aug + keep_pvc_jul = 0
 chlorine_aug: old_aug + new_aug - 0.73 direct_aug - 0.98 burn_aug - 0.14 bleach_aug = 0
 liquor_aug: 1.12 old_aug + 1.13 new_aug - boil_aug - 0.16 bleach_aug = 0
 hcl_aug: 0.58 crack_aug + burn_aug - 0.76 oxy_aug - 0.33 absorb_aug = 0
 olefin_aug: ethylene_aug - 0.29 direct_aug - 0.3 oxy_aug = 0
 hydrogen_aug: 0.028 old_aug + 0.028 new_aug - 0.028 burn_aug - h2fuel_aug >= 0
 power_aug: grid_aug + turbine_aug - 3.5 old_aug - 2.8 new_aug - 0.1 oxy_aug
     - 0.25 poly_aug >= 12
 steam_aug: 13 fuel_aug + 36 h2fuel_aug - 2.4 boil_aug - 1.8 crack_aug - 0.9 poly_aug
     - 4.5 turbine_aug >= 20
 boiler_aug: 13 fuel_aug + 36 h2fuel_aug <= 900
 cooling_aug: 0.4 old_aug + 0.3 new_aug + 0.7 direct_aug + 0.9 oxy_aug + 0.6 crack_aug
     + 0.5 poly_aug + 0.8 turbine_aug <= 235
 labour_aug: 0.5 old_aug + 0.2 new_aug + 0.3 crack_aug + 0.7 poly_aug + 0.15 boil_aug
     + 0.2 bleach_aug - overtime_aug <= 115
 effluent_aug: 0.09 old_aug + 0.01 new_aug + 0.06 oxy_aug + 0.03 poly_aug <= 11
 tanks_aug: 1.3 keep_caustic_aug + 0.8 keep_edc_aug <= 160
 wharf_aug: salt_aug + export_aug + sell_edc_aug <= 250
 tankers_aug: 2 sell_caustic_aug + absorb_aug + bleach_aug <= 290
 contract_aug: home_aug + export_aug >= 50
 load_up_aug: old_aug + new_aug - old_jul - new_jul <= 12
 load_down_aug: old_aug + new_aug - old_jul - new_jul >= -12

\ ---- September ----
 salt_stock_sep: salt_sep - 1.75 old_sep - 1.7 new_sep - keep_salt_sep + keep_salt_aug
     = 0
 caustic_stock_sep: boil_sep - sell_caustic_sep - keep_caustic_sep + keep_caustic_aug
     = 0
 edc_stock_sep: direct_sep + oxy_sep - 1.65 crack_sep - sell_edc_sep - keep_edc_sep
     + keep_edc_aug = 0
 vcm_stock_sep: crack_sep - 1.02 poly_sep - keep_vcm_sep + keep_vcm_aug = 0
 pvc_stock_sep: poly_sep - home_sep - export_sep - keep_pvc_sep + keep_pvc_aug = 0
 chlorine_sep: old_sep + new_sep - 0.73 direct_sep - 0.98 burn_sep - 0.14 bleach_sep = 0
 liquor_sep: 1.12 old_sep + 1.13 new_sep - boil_sep - 0.16 bleach_sep = 0
 hcl_sep: 0.58 crack_sep + burn_sep - 0.76 oxy_sep - 0.33 absorb_sep = 0
 olefin_sep: ethylene_sep - 0.29 direct_sep - 0.3 oxy_sep = 0
 hydrogen_sep: 0.028 old_sep + 0.028 new_sep - 0.028 burn_sep - h2fuel_sep >= 0
 power_sep: grid_sep + turbine_sep - 3.5 old_sep - 2.8 new_sep - 0.1 oxy_sep
     - 0.25 poly_sep >= 12
 steam_sep: 13 fuel_sep + 36 h2fuel_sep - 2.4 boil_sep - 1.8 crack_sep - 0.9 poly_sep
     - 4.5 turbine_sep >= 30
 boiler_sep: 13 fuel_sep + 36 h2fuel_sep <= 900
 cooling_sep: 0.4 old_sep + 0.3 new_sep + 0.7 direct_sep + 0.9 oxy_sep + 0.6 crack_sep
     + 0.5 poly_sep + 0.8 turbine_sep <= 270
 labour_sep: 0.5 old_sep + 0.2 new_sep + 0.3 crack_sep + 0.7 poly_sep + 0.15 boil_sep
     + 0.2 bleach_sep - overtime_sep <= 150
 effluent_sep: 0.09 old_sep + 0.01 new_sep + 0.06 oxy_sep + 0.03 poly_sep <= 11
 tanks_sep: 1.3 keep_caustic_sep + 0.8 keep_edc_sep <= 160
 wharf_sep: salt_sep + export_sep + sell_edc_sep <= 250
 tankers_sep: 2 sell_caustic_sep + absorb_sep + bleach_sep <= 290
 contract_sep: home_sep + export_sep >= 50
 load_up_sep: old_sep + new_sep - old_aug - new_aug <= 12
 load_down_sep: old_sep + new_sep - old_aug - new_aug >= -12

\ ---- October ----
 salt_stock_oct: salt_oct - 1.75 old_oct - 1.7 new_oct - keep_salt_oct + keep_salt_sep
     = 0
 caustic_stock_oct: boil_oct - sell_caustic_oct - keep_caustic_oct + keep_caustic_sep
     = 0
 edc_stock_oct: direct_oct + oxy_oct - 1.65 crack_oct - sell_edc_oct - keep_edc_oct
     + keep_edc_sep = 0
 vcm_stock_oct: crack_oct - 1.02 poly_oct - keep_vcm_oct + keep_vcm_sep = 0
 pvc_stock_oct: poly_oct - home_oct - export_oct - keep_pvc_oct + keep_pvc_sep = 0
 chlorine_oct: old_oct + new_oct - 0.73 direct_oct - 0.98 burn_oct - 0.14 bleach_oct = 0
 liquor_oct: 1.12 old_oct + 1.13 new_oct - boil_oct - 0.16 bleach_oct = 0
 hcl_oct: 0.58 crack_oct + burn_oct - 0.76 oxy_oct - 0.33 absorb_oct = 0
 olefin_oct: ethylene_oct - 0.29 direct_oct - 0.3 oxy_oct = 0
 hydrogen_oct: 0.028 old_oct + 0.028 new_oct - 0.028 burn_oct - h2fuel_oct >= 0
 power_oct: grid_oct + turbine_oct - 3.5 old_oct - 2.8 new_oct - 0.1 oxy_oct
     - 0.25 poly_oct >= 12
 steam_oct: 13 fuel_oct + 36 h2fuel_oct - 2.4 boil_oct - 1.8 crack_oct - 0.9 poly_oct
     - 4.5 turbine_oct >= 40
 boiler_oct: 13 fuel_oct + 36 h2fuel_oct <= 900
 cooling_oct: 0.4 old_oct + 0.3 new_oct + 0.7 direct_oct + 0.9 oxy_oct + 0.6 crack_oct
     + 0.5 poly_oct + 0.8 turbine_oct <= 300
 labour_oct: 0.5 old_oct + 0.2 new_oct + 0.3 crack_oct + 0.7 poly_oct + 0.15 boil_oct
     + 0.2 bleach_oct - overtime_oct <= 150
 effluent_oct: 0.09 old_oct + 0.01 new_oct + 0.06 oxy_oct + 0.03 poly_oct <= 11
 tanks_oct: 1.3 keep_caustic_oct + 0.8 keep_edc_oct <= 160
 wharf_oct: salt_oct + export_oct + sell_edc_oct <= 250
 tankers_oct: 2 sell_caustic_oct + absorb_oct + bleach_oct <= 290
 contract_oct: home_oct + export_oct >= 50
 load_up_oct: old_oct + new_oct - old_sep - new_sep <= 12
 load_down_oct: old_oct + new_oct - old_sep - new_sep >= -12

\ ---- November ----
 salt_stock_nov: salt_nov - 1.75 old_nov - 1.7 new_nov - keep_salt_nov + keep_salt_oct
     = 0
 caustic_stock_nov: boil_nov - sell_caustic_nov - keep_caustic_nov + keep_caustic_oct
     = 0
 edc_stock_nov: direct_nov + oxy_nov - 1.65 crack_nov - sell_edc_nov - keep_edc_nov
     + keep_edc_oct = 0
 vcm_stock_nov: crack_nov - 1.02 poly_nov - keep_vcm_nov + keep_vcm_oct = 0
 pvc_stock_nov: poly_nov - home_nov - export_nov - keep_pvc_nov + keep_pvc_oct = 0
 chlorine_nov: old_nov + new_nov - 0.73 direct_nov - 0.98 burn_nov - 0.14 bleach_nov = 0
 liquor_nov: 1.12 old_nov + 1.13 new_nov - boil_nov - 0.16 bleach_nov = 0
 hcl_nov: 0.58 crack_nov + burn_nov - 0.76 oxy_nov - 0.33 absorb_nov = 0
 olefin_nov: ethylene_nov - 0.29 direct_nov - 0.3 oxy_nov = 0
 hydrogen_nov: 0.028 old_nov + 0.028 new_nov - 0.028 burn_nov - h2fuel_nov >= 0
 power_nov: grid_nov + turbine_nov - 3.5 old_nov - 2.8 new_nov - 0.1 oxy_nov
     - 0.25 poly_nov >= 12
 steam_nov: 13 fuel_nov + 36 h2fuel_nov - 2.4 boil_nov - 1.8 crack_nov - 0.9 poly_nov
     - 4.5 turbine_nov >= 50
 boiler_nov: 13 fuel_nov + 36 h2fuel_nov <= 900
 cooling_nov: 0.4 old_nov + 0.3 new_nov + 0.7 direct_nov + 0.9 oxy_nov + 0.6 crack_nov
     + 0.5 poly_nov + 0.8 turbine_nov <= 320
 labour_nov: 0.5 old_nov + 0.2 new_nov + 0.3 crack_nov + 0.7 poly_nov + 0.15 boil_nov
     + 0.2 bleach_nov - overtime_nov <= 150
 effluent_nov: 0.09 old_nov + 0.01 new_nov + 0.06 oxy_nov + 0.03 poly_nov <= 11
 tanks_nov: 1.3 keep_caustic_nov + 0.8 keep_edc_nov <= 160
 wharf_nov: salt_nov + export_nov + sell_edc_nov <= 250
 tankers_nov: 2 sell_caustic_nov + absorb_nov + bleach_nov <= 290
 contract_nov: home_nov + export_nov >= 50
 load_up_nov: old_nov + new_nov - old_oct - new_oct <= 12
 load_down_nov: old_nov + new_nov - old_oct - new_oct >= -12

\ ---- December ----
 salt_stock_dec: salt_dec - 1.75 old_dec - 1.7 new_dec - keep_salt_dec + keep_salt_nov
     = 0
 caustic_stock_dec: boil_dec - sell_caustic_dec - keep_caustic_dec + keep_caustic_nov
     = 0
 edc_stock_dec: direct_dec + oxy_dec - 1.65 crack_dec - sell_edc_dec - keep_edc_dec
     + keep_edc_nov = 0
 vcm_stock_dec: crack_dec - 1.02 poly_dec - keep_vcm_dec + keep_vcm_nov = 0
 pvc_stock_dec: poly_dec - home_dec - export_dec - keep_pvc_dec + keep_pvc_nov = 0
 chlorine_dec: old_dec + new_dec - 0.73 direct_dec - 0.98 burn_dec - 0.14 bleach_dec = 0
 liquor_dec: 1.12 old_dec + 1.13 new_dec - boil_dec - 0.16 bleach_dec = 0
 hcl_dec: 0.58 crack_dec + burn_dec - 0.76 oxy_dec - 0.33 absorb_dec = 0
 olefin_dec: ethylene_dec - 0.29 direct_dec - 0.3 oxy_dec = 0
 hydrogen_dec: 0.028 old_dec + 0.028 new_dec - 0.028 burn_dec - h2fuel_dec >= 0
 power_dec: grid_dec + turbine_dec - 3.5 old_dec - 2.8 new_dec - 0.1 oxy_dec
     - 0.25 poly_dec >= 12
 steam_dec: 13 fuel_dec + 36 h2fuel_dec - 2.4 boil_dec - 1.8 crack_dec - 0.9 poly_dec
     - 4.5 turbine_dec >= 60
 boiler_dec: 13 fuel_dec + 36 h2fuel_dec <= 900
 cooling_dec: 0.4 old_dec + 0.3 new_dec + 0.7 direct_dec + 0.9 oxy_dec + 0.6 crack_dec
     + 0.5 poly_dec + 0.8 turbine_dec <= 330
 labour_dec: 0.5 old_dec + 0.2 new_dec + 0.3 crack_dec + 0.7 poly_dec + 0.15 boil_dec
     + 0.2 bleach_dec - overtime_dec <= 135
 effluent_dec: 0.09 old_dec + 0.01 new_dec + 0.06 oxy_dec + 0.03 poly_dec <= 11
 tanks_dec: 1.3 keep_caustic_dec + 0.8 keep_edc_dec <= 160
 wharf_dec: salt_dec + export_dec + sell_edc_dec <= 150
 tankers_dec: 2 sell_caustic_dec + absorb_dec + bleach_dec <= 290
 contract_dec: home_dec + export_dec >= 50
 load_up_dec: old_dec + new_dec - old_nov - new_nov <= 12
 load_down_dec: old_dec + new_dec - old_nov - new_nov >= -12

\ ---- The year as a whole ----
\ It ends with the stocks that it began with.
 closing_salt: keep_salt_dec >= 60
 closing_caustic: keep_caustic_dec >= 20
 closing_edc: keep_edc_dec >= 30
 closing_vcm: keep_vcm_dec >= 10
 closing_pvc: keep_pvc_dec >= 25

\ The capacity of each plant, market and store.
Bounds
\ January
 10 <= old_jan <= 50
 new_jan <= 55
 crack_jan <= 125
 poly_jan <= 115
 turbine_jan <= 60
 overtime_jan <= 25
 home_jan <= 60
 absorb_jan <= 45
 bleach_jan <= 20
 keep_vcm_jan <= 40
 keep_pvc_jan <= 90
\ February
 10 <= old_feb <= 50
 new_feb <= 55
 crack_feb <= 125
 poly_feb <= 115
 turbine_feb <= 60
 overtime_feb <= 25
 home_feb <= 65
 absorb_feb <= 45
 bleach_feb <= 20
 keep_vcm_feb <= 40
 keep_pvc_feb <= 90
\ March
 10 <= old_mar <= 50
 new_mar <= 55
 crack_mar <= 125
 poly_mar <= 115
 turbine_mar <= 60
 overtime_mar <= 25
 home_mar <= 85
 absorb_mar <= 45
 bleach_mar <= 24
 keep_vcm_mar <= 40
 keep_pvc_mar <= 90
\ April
 10 <= old_apr <= 50
 new_apr <= 55
 crack_apr <= 125
 poly_apr <= 115
 turbine_apr <= 60
 overtime_apr <= 25
 home_apr <= 105
 absorb_apr <= 45
 bleach_apr <= 30
 keep_vcm_apr <= 40
 keep_pvc_apr <= 90
\ May
 10 <= old_may <= 50
 new_may <= 55
 crack_may <= 125
 poly_may <= 115
 turbine_may <= 60
 overtime_may <= 25
 home_may <= 120
 absorb_may <= 45
 bleach_may <= 40
 keep_vcm_may <= 40
 keep_pvc_may <= 90
\ June
 10 <= old_jun <= 50
 new_jun <= 55
 crack_jun <= 125
 poly_jun <= 115
 turbine_jun <= 60
 overtime_jun <= 25
 home_jun <= 125
 absorb_jun <= 45
 bleach_jun <= 55
 keep_vcm_jun <= 40
 keep_pvc_jun <= 90
\ July
 10 <= old_jul <= 50
 new_jul <= 55
 crack_jul <= 125
 poly_jul <= 115
 turbine_jul <= 60
 overtime_jul <= 25
 home_jul <= 110
 absorb_jul <= 45
 bleach_jul <= 60
 keep_vcm_jul <= 40
 keep_pvc_jul <= 90
\ August
 10 <= old_aug <= 50
 new_aug <= 55
 crack_aug <= 50
 poly_aug <= 115
 turbine_aug <= 60
 overtime_aug <= 25
 home_aug <= 95
 absorb_aug <= 45
 bleach_aug <= 55
 keep_vcm_aug <= 40
 keep_pvc_aug <= 90
\ September
 10 <= old_sep <= 50
 new_sep <= 55
 crack_sep <= 125
 poly_sep <= 115
 turbine_sep <= 60
 overtime_sep <= 25
 home_sep <= 110
 absorb_sep <= 45
 bleach_sep <= 38
 keep_vcm_sep <= 40
 keep_pvc_sep <= 90
\ October
 10 <= old_oct <= 50
 new_oct <= 55
 crack_oct <= 125
 poly_oct <= 115
 turbine_oct <= 60
 overtime_oct <= 25
 home_oct <= 95
 absorb_oct <= 45
 bleach_oct <= 26
 keep_vcm_oct <= 40
 keep_pvc_oct <= 90
\ November
 10 <= old_nov <= 50
 new_nov <= 55
 crack_nov <= 125
 poly_nov <= 115
 turbine_nov <= 60
 overtime_nov <= 25
 home_nov <= 75
 absorb_nov <= 45
 bleach_nov <= 22
 keep_vcm_nov <= 40
 keep_pvc_nov <= 90
\ December
 10 <= old_dec <= 50
 new_dec <= 55
 crack_dec <= 125
 poly_dec <= 115
 turbine_dec <= 60
 overtime_dec <= 25
 home_dec <= 55
 absorb_dec <= 45
 bleach_dec <= 20
 keep_vcm_dec <= 40
 keep_pvc_dec <= 90
End
