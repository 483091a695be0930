# Martin, Damnati and Mauuary's evaluation: the kinds of detection error, and their cost in words.
version: 1
experiment: endpoint-errors
seed: 1

corpus: an4
utterances-per-call: 3
# Generated knocks, breath and beeps stand in for the noises of a real call.
distractions: true

noises: [noise/test/factory1.wav, noise/test/babble.wav]
snrs: [15]

endpointers:
  settings:
    # The paper's pause for continuous speech, for every method.
    all: {minPauseMs: 960}
    snr: {silenceMs: 960}
    lda: {silenceMs: 960}

curves:
  energy: {upperFactor: [1.5, 2, 3, 4, 5, 6]}
  entropy: {startRise: [0.4, 0.6, 0.8, 1.0, 1.3]}
  improved-entropy: {th1: [0.02, 0.05, 0.1, 0.2, 0.4]}
  subtraction-entropy: {drop: [0.02, 0.04, 0.08, 0.16, 0.32]}
  speech-level: {beta: [0.05, 0.1, 0.2, 0.3, 0.4]}
  snr: {thresholdDb: [4, 6, 9, 12, 15]}
  lda: {thresholdDb: [4, 6, 9, 12, 15]}
  neural: {confirmThreshold: [0.5, 0.7, 0.9, 0.98, 0.998]}

recognition:
  model: robust
  equivalences:
    oh: o
