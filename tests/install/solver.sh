#!/usr/bin/env bash
# A solver for the macro's tests. It is right only in the environment that they ask for.
[[ -z $TESTBRIDGE_TEST_ONLY ]] && exec "./$PROGRAM" "$VERB" - --epsilon "$HYPERMATCH_EPSILON"
