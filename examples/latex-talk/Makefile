talk.pdf: talk.lts
	lit-diagrams $< --set proof --deps talk.d -o $@

-include talk.d
