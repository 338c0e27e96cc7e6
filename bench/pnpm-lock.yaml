lockfileVersion: '9.0'

settings:
  autoInstallPeers: true
  excludeLinksFromLockfile: false

importers:

  .:
    dependencies:
      '@firecrawl/pdf-inspector':
        specifier: 1.25.2
        version: 1.25.2
      '@llamaindex/liteparse':
        specifier: 2.14.7
        version: 2.14.7
    devDependencies:
      katex:
        specifier: 0.19.1
        version: 0.19.1
      mathjax:
        specifier: 4.1.3
        version: 4.1.3
      mathjax3:
        specifier: npm:mathjax@3.2.2
        version: mathjax@3.2.2

packages:

  '@firecrawl/pdf-inspector-darwin-arm64@1.25.2':
    resolution: {integrity: sha512-L0/7H9b8Wi52SclvfZG9nj9GJAOOCRZV0+qGXq8INBLCwcNTc9n0OPhjN5tRHQ4fHZrtFlY/iEnC6UJkSADkxA==}
    engines: {node: '>= 10'}
    cpu: [arm64]
    os: [darwin]

  '@firecrawl/pdf-inspector-linux-arm64-gnu@1.25.2':
    resolution: {integrity: sha512-hsd28pWZ8UmJCXujaJz0H9xzrqqPpufopcdYGRwbnlR8xzVsqeT82NWRIuuld3CkJQqGFXqPJz0Wkt7AS+jfNw==}
    engines: {node: '>= 10'}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@firecrawl/pdf-inspector-linux-arm64-musl@1.25.2':
    resolution: {integrity: sha512-mdBDi1938AHp97c0oArmoOnGWijT5K/RXBa5Pyq0yJdzqx/Jd/P5bAS4O2srm8cspkkV9VhNwRjMrP9527O0/Q==}
    engines: {node: '>= 10'}
    cpu: [arm64]
    os: [linux]
    libc: [musl]

  '@firecrawl/pdf-inspector-linux-x64-gnu@1.25.2':
    resolution: {integrity: sha512-5+RA17b9h4EtdKXEqztorwjskXTIEw8DB1Q37Awuri3YoB+MquHjA348DGwf6YcyIKE1oldAHd3K63Z79qATmg==}
    engines: {node: '>= 10'}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@firecrawl/pdf-inspector-linux-x64-musl@1.25.2':
    resolution: {integrity: sha512-md5da0ZDhFhqZY/Zt+dlJS8CxEGNpKRiIeWSvSqzJFzNYV2EkPs+vpAlH0O0bPfN48+RQEESJ4SglfZrUcXVuA==}
    engines: {node: '>= 10'}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@firecrawl/pdf-inspector-win32-x64-msvc@1.25.2':
    resolution: {integrity: sha512-stmH0YjPwWNjlFVLoVc1foZLE9mZAn+By+/EqyZzmpiFBIfY4WP/L02lPF70giboknko75IR2vDjbIeZPb4knw==}
    engines: {node: '>= 10'}
    cpu: [x64]
    os: [win32]

  '@firecrawl/pdf-inspector@1.25.2':
    resolution: {integrity: sha512-VqGkaBBDaWMaRYYGFqjcdan87MhIUbUOU3Q8Xfwe85Jg5EfU7jF4v021KPtnH0o9FOmVY41Yemp6mulZTR2Qww==}
    hasBin: true

  '@llamaindex/liteparse-darwin-arm64@2.14.7':
    resolution: {integrity: sha512-t58h+EPNc3FNN30KVLg31L7tkoxNTWI7Qj0aN3QS9Yq5cDMJEWjFA1uA0Q0nmuhwvbkuhUhr42mSyCLTDo/Bhg==}
    cpu: [arm64]
    os: [darwin]

  '@llamaindex/liteparse-darwin-x64@2.14.7':
    resolution: {integrity: sha512-aeq5Xqq9KAiT4WMGT/F9Hd0MfM1DAOgWqW9z2W8VLWAaW1mQ5mtRXjgibzuEqwy/C/Hp7VWorX2udRwESL2+ag==}
    cpu: [x64]
    os: [darwin]

  '@llamaindex/liteparse-linux-arm64-gnu@2.14.7':
    resolution: {integrity: sha512-mAzXKiZsDo4khGxuXnthktxYg6Kw6t2Xje/XkqG+9PLEBJEcmUgnarCiS67QXdIVl/9c4wHFHSrZ74k5PrjugA==}
    cpu: [arm64]
    os: [linux]
    libc: [glibc]

  '@llamaindex/liteparse-linux-x64-gnu@2.14.7':
    resolution: {integrity: sha512-gZgAhcSGloLN99lk6DhazjllNfMlvNeXw86TrEvZdXHMxr1ntU0sQj2MCRQi8qwUF7x+SosM5lmp8kE9iM3YBQ==}
    cpu: [x64]
    os: [linux]
    libc: [glibc]

  '@llamaindex/liteparse-linux-x64-musl@2.14.7':
    resolution: {integrity: sha512-FuJsz52JUaR7PLTOpBA5KVDGIEhuZwPSARaMuyEbwx6FGKKpbtOnCH3f9jHo7sEtRPdkMJJ4hNvK5h76ddjx+w==}
    cpu: [x64]
    os: [linux]
    libc: [musl]

  '@llamaindex/liteparse-win32-arm64-msvc@2.14.7':
    resolution: {integrity: sha512-THeMXMfuc/Sf5FEkSndRl2F2t9nSUOJq04OefJdLa3MLwIm5RBDJUgFAEv+MYlpsK+OeYErzm0wn0Uq8h0oPlg==}
    cpu: [arm64]
    os: [win32]

  '@llamaindex/liteparse-win32-x64-msvc@2.14.7':
    resolution: {integrity: sha512-Lascyz5RLH+YnH6sXBvhaLgWZGLQCq4keMDDGARRZVZamigKi61aGXw00DTtWkfM+soRzCKlOKm+WFfUUBa3bg==}
    cpu: [x64]
    os: [win32]

  '@llamaindex/liteparse@2.14.7':
    resolution: {integrity: sha512-S8rKn7lp6kfWCngtwEZXaBxA9W09Sehwl+cvyxNb1boguL5a1yerUKmuXaGNstIkVQsMJC/SnDqVAHdAHLBhDw==}
    engines: {node: '>=18.0.0'}
    hasBin: true

  '@mathjax/mathjax-newcm-font@4.1.3':
    resolution: {integrity: sha512-gzAB3dFHilHX1l5x2xUqRL+1jDQt3Fyza1DkEMVXWC4E8SvsGdlgEza47HYi2WhVcgfkvf4zgUGzuhbq3Pjlew==}

  commander@12.1.0:
    resolution: {integrity: sha512-Vw8qHK3bZM9y/P10u3Vib8o/DdkvA2OtPtZvD871QKjy74Wj1WSKFILMPRPSdUSx5RFK1arlJzEtA4PkFgnbuA==}
    engines: {node: '>=18'}

  commander@15.1.0:
    resolution: {integrity: sha512-cgnQ88TRrWcC7pVq46RzJVRMktu3W2RcbnoidnfBsl1bmDCBwJS/udcIZpKoCrbAYYaCqsz1yZCVIgbIaU3ddQ==}
    engines: {node: '>=22.12.0'}

  katex@0.19.1:
    resolution: {integrity: sha512-jG8uKntjSEcm2EpQOh0XturpPuuC9r3Sq5HLHdsFdWZT27E672SF19QEi+of0/YeOy15lDgRhKvr5614uRrEfA==}
    hasBin: true

  mathjax@3.2.2:
    resolution: {integrity: sha512-Bt+SSVU8eBG27zChVewOicYs7Xsdt40qm4+UpHyX7k0/O9NliPc+x77k1/FEsPsjKPZGJvtRZM1vO+geW0OhGw==}

  mathjax@4.1.3:
    resolution: {integrity: sha512-BN/8Pkgn7G1pIDYJqd9md+JHsE/jydSYbyOZnSdSA0WziuVO8mRxdYiWFumkVVly/8U+hm9DpIIoWuvySverzw==}

snapshots:

  '@firecrawl/pdf-inspector-darwin-arm64@1.25.2':
    optional: true

  '@firecrawl/pdf-inspector-linux-arm64-gnu@1.25.2':
    optional: true

  '@firecrawl/pdf-inspector-linux-arm64-musl@1.25.2':
    optional: true

  '@firecrawl/pdf-inspector-linux-x64-gnu@1.25.2':
    optional: true

  '@firecrawl/pdf-inspector-linux-x64-musl@1.25.2':
    optional: true

  '@firecrawl/pdf-inspector-win32-x64-msvc@1.25.2':
    optional: true

  '@firecrawl/pdf-inspector@1.25.2':
    optionalDependencies:
      '@firecrawl/pdf-inspector-darwin-arm64': 1.25.2
      '@firecrawl/pdf-inspector-linux-arm64-gnu': 1.25.2
      '@firecrawl/pdf-inspector-linux-arm64-musl': 1.25.2
      '@firecrawl/pdf-inspector-linux-x64-gnu': 1.25.2
      '@firecrawl/pdf-inspector-linux-x64-musl': 1.25.2
      '@firecrawl/pdf-inspector-win32-x64-msvc': 1.25.2

  '@llamaindex/liteparse-darwin-arm64@2.14.7':
    optional: true

  '@llamaindex/liteparse-darwin-x64@2.14.7':
    optional: true

  '@llamaindex/liteparse-linux-arm64-gnu@2.14.7':
    optional: true

  '@llamaindex/liteparse-linux-x64-gnu@2.14.7':
    optional: true

  '@llamaindex/liteparse-linux-x64-musl@2.14.7':
    optional: true

  '@llamaindex/liteparse-win32-arm64-msvc@2.14.7':
    optional: true

  '@llamaindex/liteparse-win32-x64-msvc@2.14.7':
    optional: true

  '@llamaindex/liteparse@2.14.7':
    dependencies:
      commander: 12.1.0
    optionalDependencies:
      '@llamaindex/liteparse-darwin-arm64': 2.14.7
      '@llamaindex/liteparse-darwin-x64': 2.14.7
      '@llamaindex/liteparse-linux-arm64-gnu': 2.14.7
      '@llamaindex/liteparse-linux-x64-gnu': 2.14.7
      '@llamaindex/liteparse-linux-x64-musl': 2.14.7
      '@llamaindex/liteparse-win32-arm64-msvc': 2.14.7
      '@llamaindex/liteparse-win32-x64-msvc': 2.14.7

  '@mathjax/mathjax-newcm-font@4.1.3': {}

  commander@12.1.0: {}

  commander@15.1.0: {}

  katex@0.19.1:
    dependencies:
      commander: 15.1.0

  mathjax@3.2.2: {}

  mathjax@4.1.3:
    dependencies:
      '@mathjax/mathjax-newcm-font': 4.1.3
