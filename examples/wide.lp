\ A paper mill slits reels 250 cm wide into the eight widths, a to h, that its
\ customers order. There is one variable for each way of slitting a reel that
\ wastes 6 cm or less: "aad" is the number of reels cut into those pieces.
\ How few reels will fill the orders?
\
\ With 8 rows and 137 columns, a factor of eta holds at most 8 numbers and a
\ factor of eta-prime up to 137. This is the shape that suits the forward
\ method least.

Minimize
 reels: aad + aagg + abc + abeh + abhhh + acdg + acef + acfhh + acggg + acggh + addf
     + adee + adegh + adehh + adfgg + adghhh + adhhhh + aeefh + aeegg + aeffg + aefhhh
     + aegghh + affff + affghh + afgggg + afhhhhh + agghhhh + bbdg + bbef + bbfhh
     + bbggg + bccg + bcdf + bcegh + bcffh + bcfgg + bcghhh + bddgh + bdefh + bdfhhh
     + bdgggh + beeeg + beeff + beeghh + beffhh + befggh + beghhhh + bfffgh + bffggg
     + bffhhhh + bfgghhh + bgggggh + bghhhhhh + ccce + ccchh + ccdd + ccdgh + ccefg
     + ccfff + ccfghh + ccgggh + cddfg + cdeeg + cdeff + cdeghh + cdffhh + cdfggg
     + cdfggh + cdghhhh + ceeef + ceefgh + ceefhh + ceeggg + ceffgg + cefghhh + cefhhhh
     + ceggghh + cffffg + cffgghh + cfggggh + cfghhhhh + cfhhhhhh + cggghhhh + dddeg
     + dddff + dddghh + ddeef + ddefgh + ddefhh + ddeggg + ddffgg + ddfghhh + ddfhhhh
     + ddggghh + deeegh + deeffh + deefgg + deeghhh + defffg + deffhhh + defgghh
     + deggggg + deghhhhh + dfffff + dfffghh + dffgggg + dffhhhhh + dfgghhhh + dggggghh
     + dghhhhhhh + eeeefh + eeefhhh + eeegggh + eeffff + eeffggh + eefgggg + eefhhhhh
     + eeggghhh + effffgh + effffhh + efffggg + effgghhh + efgggghh + efhhhhhhh
     + eggggggg + eggghhhhh + fffffgg + ffffghhh + ffffhhhh + fffggghh + ffgggggg
     + ffgggggh + ffgghhhhh + fgggghhhh + fhhhhhhhhh + ggggggghh + ggghhhhhhh
Subject To
\ Width a is 95 cm.
 width_95: 2 aad + 2 aagg + abc + abeh + abhhh + acdg + acef + acfhh + acggg + acggh
     + addf + adee + adegh + adehh + adfgg + adghhh + adhhhh + aeefh + aeegg + aeffg
     + aefhhh + aegghh + affff + affghh + afgggg + afhhhhh + agghhhh >= 40
\ Width b is 81 cm.
 width_81: abc + abeh + abhhh + 2 bbdg + 2 bbef + 2 bbfhh + 2 bbggg + bccg + bcdf
     + bcegh + bcffh + bcfgg + bcghhh + bddgh + bdefh + bdfhhh + bdgggh + beeeg + beeff
     + beeghh + beffhh + befggh + beghhhh + bfffgh + bffggg + bffhhhh + bfgghhh
     + bgggggh + bghhhhhh >= 65
\ Width c is 68 cm.
 width_68: abc + acdg + acef + acfhh + acggg + acggh + 2 bccg + bcdf + bcegh + bcffh
     + bcfgg + bcghhh + 3 ccce + 3 ccchh + 2 ccdd + 2 ccdgh + 2 ccefg + 2 ccfff
     + 2 ccfghh + 2 ccgggh + cddfg + cdeeg + cdeff + cdeghh + cdffhh + cdfggg + cdfggh
     + cdghhhh + ceeef + ceefgh + ceefhh + ceeggg + ceffgg + cefghhh + cefhhhh + ceggghh
     + cffffg + cffgghh + cfggggh + cfghhhhh + cfhhhhhh + cggghhhh >= 90
\ Width d is 57 cm.
 width_57: aad + acdg + 2 addf + adee + adegh + adehh + adfgg + adghhh + adhhhh + bbdg
     + bcdf + 2 bddgh + bdefh + bdfhhh + bdgggh + 2 ccdd + ccdgh + 2 cddfg + cdeeg
     + cdeff + cdeghh + cdffhh + cdfggg + cdfggh + cdghhhh + 3 dddeg + 3 dddff
     + 3 dddghh + 2 ddeef + 2 ddefgh + 2 ddefhh + 2 ddeggg + 2 ddffgg + 2 ddfghhh
     + 2 ddfhhhh + 2 ddggghh + deeegh + deeffh + deefgg + deeghhh + defffg + deffhhh
     + defgghh + deggggg + deghhhhh + dfffff + dfffghh + dffgggg + dffhhhhh + dfgghhhh
     + dggggghh + dghhhhhhh >= 55
\ Width e is 46 cm.
 width_46: abeh + acef + 2 adee + adegh + adehh + 2 aeefh + 2 aeegg + aeffg + aefhhh
     + aegghh + bbef + bcegh + bdefh + 3 beeeg + 2 beeff + 2 beeghh + beffhh + befggh
     + beghhhh + ccce + ccefg + 2 cdeeg + cdeff + cdeghh + 3 ceeef + 2 ceefgh + 2 ceefhh
     + 2 ceeggg + ceffgg + cefghhh + cefhhhh + ceggghh + dddeg + 2 ddeef + ddefgh
     + ddefhh + ddeggg + 3 deeegh + 2 deeffh + 2 deefgg + 2 deeghhh + defffg + deffhhh
     + defgghh + deggggg + deghhhhh + 4 eeeefh + 3 eeefhhh + 3 eeegggh + 2 eeffff
     + 2 eeffggh + 2 eefgggg + 2 eefhhhhh + 2 eeggghhh + effffgh + effffhh + efffggg
     + effgghhh + efgggghh + efhhhhhhh + eggggggg + eggghhhhh >= 120
\ Width f is 38 cm.
 width_38: acef + acfhh + addf + adfgg + aeefh + 2 aeffg + aefhhh + 4 affff + 2 affghh
     + afgggg + afhhhhh + bbef + bbfhh + bcdf + 2 bcffh + bcfgg + bdefh + bdfhhh
     + 2 beeff + 2 beffhh + befggh + 3 bfffgh + 2 bffggg + 2 bffhhhh + bfgghhh + ccefg
     + 3 ccfff + ccfghh + cddfg + 2 cdeff + 2 cdffhh + cdfggg + cdfggh + ceeef + ceefgh
     + ceefhh + 2 ceffgg + cefghhh + cefhhhh + 4 cffffg + 2 cffgghh + cfggggh + cfghhhhh
     + cfhhhhhh + 2 dddff + ddeef + ddefgh + ddefhh + 2 ddffgg + ddfghhh + ddfhhhh
     + 2 deeffh + deefgg + 3 defffg + 2 deffhhh + defgghh + 5 dfffff + 3 dfffghh
     + 2 dffgggg + 2 dffhhhhh + dfgghhhh + eeeefh + eeefhhh + 4 eeffff + 2 eeffggh
     + eefgggg + eefhhhhh + 4 effffgh + 4 effffhh + 3 efffggg + 2 effgghhh + efgggghh
     + efhhhhhhh + 5 fffffgg + 4 ffffghhh + 4 ffffhhhh + 3 fffggghh + 2 ffgggggg
     + 2 ffgggggh + 2 ffgghhhhh + fgggghhhh + fhhhhhhhhh >= 85
\ Width g is 29 cm.
 width_29: 2 aagg + acdg + 3 acggg + 2 acggh + adegh + 2 adfgg + adghhh + 2 aeegg
     + aeffg + 2 aegghh + affghh + 4 afgggg + 2 agghhhh + bbdg + 3 bbggg + bccg + bcegh
     + 2 bcfgg + bcghhh + bddgh + 3 bdgggh + beeeg + beeghh + 2 befggh + beghhhh
     + bfffgh + 3 bffggg + 2 bfgghhh + 5 bgggggh + bghhhhhh + ccdgh + ccefg + ccfghh
     + 3 ccgggh + cddfg + cdeeg + cdeghh + 3 cdfggg + 2 cdfggh + cdghhhh + ceefgh
     + 3 ceeggg + 2 ceffgg + cefghhh + 3 ceggghh + cffffg + 2 cffgghh + 4 cfggggh
     + cfghhhhh + 3 cggghhhh + dddeg + dddghh + ddefgh + 3 ddeggg + 2 ddffgg + ddfghhh
     + 3 ddggghh + deeegh + 2 deefgg + deeghhh + defffg + 2 defgghh + 5 deggggg
     + deghhhhh + dfffghh + 4 dffgggg + 2 dfgghhhh + 5 dggggghh + dghhhhhhh + 3 eeegggh
     + 2 eeffggh + 4 eefgggg + 3 eeggghhh + effffgh + 3 efffggg + 2 effgghhh
     + 4 efgggghh + 7 eggggggg + 3 eggghhhhh + 2 fffffgg + ffffghhh + 3 fffggghh
     + 6 ffgggggg + 5 ffgggggh + 2 ffgghhhhh + 4 fgggghhhh + 7 ggggggghh + 3 ggghhhhhhh
     >= 150
\ Width h is 23 cm.
 width_23: abeh + 3 abhhh + 2 acfhh + acggh + adegh + 2 adehh + 3 adghhh + 4 adhhhh
     + aeefh + 3 aefhhh + 2 aegghh + 2 affghh + 5 afhhhhh + 4 agghhhh + 2 bbfhh + bcegh
     + bcffh + 3 bcghhh + bddgh + bdefh + 3 bdfhhh + bdgggh + 2 beeghh + 2 beffhh
     + befggh + 4 beghhhh + bfffgh + 4 bffhhhh + 3 bfgghhh + bgggggh + 6 bghhhhhh
     + 2 ccchh + ccdgh + 2 ccfghh + ccgggh + 2 cdeghh + 2 cdffhh + cdfggh + 4 cdghhhh
     + ceefgh + 2 ceefhh + 3 cefghhh + 4 cefhhhh + 2 ceggghh + 2 cffgghh + cfggggh
     + 5 cfghhhhh + 6 cfhhhhhh + 4 cggghhhh + 2 dddghh + ddefgh + 2 ddefhh + 3 ddfghhh
     + 4 ddfhhhh + 2 ddggghh + deeegh + deeffh + 3 deeghhh + 3 deffhhh + 2 defgghh
     + 5 deghhhhh + 2 dfffghh + 5 dffhhhhh + 4 dfgghhhh + 2 dggggghh + 7 dghhhhhhh
     + eeeefh + 3 eeefhhh + eeegggh + eeffggh + 5 eefhhhhh + 3 eeggghhh + effffgh
     + 2 effffhh + 3 effgghhh + 2 efgggghh + 7 efhhhhhhh + 5 eggghhhhh + 3 ffffghhh
     + 4 ffffhhhh + 2 fffggghh + ffgggggh + 5 ffgghhhhh + 4 fgggghhhh + 9 fhhhhhhhhh
     + 2 ggggggghh + 7 ggghhhhhhh >= 110
End
