# Builds `oven`, one static executable, against an installed takt. Copy this folder to start with.

JAVAC ?= javac

oven: host.c app.c
	$(CC) $(CFLAGS) -static $^ $$(pkg-config --static --cflags --libs takt) -o $@

app.c: classes/Controller.class
	takt-pack -cp classes Controller -o $@

classes/Controller.class: Controller.java
	$(JAVAC) -cp "$$(pkg-config --variable=apijar takt)" -d classes $<

.PHONY: clean
clean:
	rm -rf oven app.c classes
