# With lit-diagrams installed, `make LIT=lit-diagrams` works too.
LIT = node ../../dist/cli.js

OUTPUTS = build/talk.pdf build/handout.pdf build/talk.html

all: $(OUTPUTS)

build/handout.pdf: OPTIONS = --handout
build/talk.html: OPTIONS = -t revealjs

$(OUTPUTS): talk.md
	$(LIT) $< $(OPTIONS) -o $@ --deps $@.d

clean:
	rm -rf build

.PHONY: all clean

# Each output's includes, imports, code files and images, as found by its last build.
-include $(OUTPUTS:=.d)
