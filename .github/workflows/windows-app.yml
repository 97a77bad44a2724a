# Builds Visor for Windows with its own Java. This workflow has not been run yet.
name: Windows app

on:
  workflow_dispatch:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  app:
    runs-on: windows-2022
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: "17"
          cache: maven
      - name: Build the zip
        run: mvn --batch-mode -DskipTests package
      - name: Wrap it with jpackage
        run: |
          version=$(mvn --quiet help:evaluate -Dexpression=project.version -DforceStdout)
          7z x "target/visor-$version-windows-x64.zip" -otarget/unpacked
          files="target/unpacked/visor-$version"
          rm "$files/visor.cmd"
          sh scripts/link-runtime "$JAVA_HOME" target/runtime
          magick assets/icon.png -define icon:auto-resize=256,48,32,16 target/visor.ico
          echo "win-console=true" > target/console.properties
          jpackage --type app-image --name Visor --app-version "$version" --dest target/app \
            --input "$files" --main-jar lib/visor.jar --main-class dev.visor.cli.Main \
            --runtime-image target/runtime --icon target/visor.ico \
            --add-launcher visor-cli=target/console.properties \
            --java-options "$(grep -v '^#' assets/jvm.options | xargs)" \
            --java-options '-Dvisor.root=$APPDIR'
          target/app/Visor/visor-cli.exe --version
      - uses: actions/upload-artifact@v4
        with:
          name: Visor-windows-x64
          path: target/app
