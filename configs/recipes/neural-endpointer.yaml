# The network and the settings of the endpointer `neural` that ships in the sphinx-frontend jar.
# The other methods' settings are kept from endpointers.yaml.
version: 1
kind: endpointer
seed: 1

# The speech of general.yaml, with the same speakers set aside and the same aligner.
aligned:
  features: {sample-rate: 16000}
  corpora:
    - {path: librispeech, set-aside-speakers: ["84", "251", "1993", "2428", "1651", "3663"]}
    - {path: common-voice-1, set-aside-every: 0}
    - {path: common-voice-13, set-aside-every: 12}
    - {path: arctic, set-aside-every: 0, share: 0.1}
    - {path: speech-commands, set-aside-every: 50}
    - {path: speechocean-full, set-aside-every: 30}
    - {path: an4, set-aside-every: 9}
    - {path: fsdd, set-aside-speakers: [yweweler], join: 7, trim: 0.35, copies: 3, share: 0.1}

corpora:
  - {path: fsdd, isolated-words: true, set-aside-speakers: [yweweler]}

noise:
  path: noise/train
  set-aside: [city, coffee-shop, exercise-bike, train]
  babble: [coffee-shop]

# The name of an ESC-10 clip begins with its fold. The fifth is the test.
sounds: {path: esc-10, set-aside: ["4-"], leave-out: ["5-"]}
rooms: {path: rooms, set-aside: [Basement]}

endpointers:
  methods: [neural]
  start-from: default
  development-scenes: 24
  network: {width: 112, gates: 128, hours: 300, passes: 2, learning-rate: 0.005, phone-weight: 0.15}
