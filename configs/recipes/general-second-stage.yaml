# The second stage of the default model. Give --from the model that general.yaml makes: it aligns
# the speech anew, and goes on learning from other copies.
version: 1
seed: 2

corpora:
  - path: librispeech
    language-model: en-us
    set-aside-speakers: ["84", "251", "1993", "2428", "1651", "3663"]
    narrowband: 0.15
  # It names no speakers, so none can be set aside. Its sentences recur.
  - path: common-voice-1
    set-aside-every: 0
    narrowband: 0.15
  - path: common-voice-13
    set-aside-every: 12
    narrowband: 0.15
  # Three voices that read the same prompts.
  - path: arctic
    set-aside-every: 0
    share: 0.45
    narrowband: 0.15
  # Many voices and microphones, but eleven words.
  - path: speech-commands
    set-aside-every: 50
    share: 0.3
    narrowband: 0.2
  - path: speechocean-full
    set-aside-every: 30
    share: 0.7
    narrowband: 0.15
  - path: an4
    language-model: etc/an4.lm
    set-aside-every: 9
    copies: 3
    narrowband: 0.2
  - path: fsdd
    grammar: digits
    set-aside-speakers: [yweweler]
    join: 7
    trim: 0.35
    copies: 3
    narrowband: 0.75
    mirror: true

equivalences:
  oh: o

noise:
  path: noise/train
  more: [esc-10]
  set-aside: [city, coffee-shop, exercise-bike, train]
  tuning-snrs: [6]

variation:
  speed: 0.14
  warp: 0.14
  mask-frames: 0.3
  mask-bands: 0.3
  conditions:
    reverberation: 0.25
    microphone: 0.6
    noise: 0.62
    min-snr: -3
    max-snr: 24
    clipping: 0.03
    telephone: 0.08

criterion:
  sequence: 1
  combined: 0.15
  alone: 0.1

schedule:
  epochs: 1
  batch-size: 4800
  learning-rate: 0.0035

finish:
  epochs: 3.4
  batch-size: 4800
  learning-rate: 0.0035
