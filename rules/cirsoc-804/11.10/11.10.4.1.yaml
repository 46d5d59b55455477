clause: "11.10.4.1"
walls: [mse]

rules:
  - name: differential-settlement
    title: {es: Asentamiento diferencial del revestimiento, en: Differential settlement of the facing}
    applies: not facing.slip_joints
    otherwise: {es: El revestimiento tiene juntas de deslizamiento., en: The facing has slip joints.}
    require: differential_settlement <= facing.settlement_tolerance
    advice:
      es: Disponga juntas verticales de deslizamiento en toda la altura, o mejore la fundación.
      en: Provide full-height vertical slip joints, or improve the foundation.
    given: {facing: {settlement_tolerance: 15 mm}, results: {differential_settlement: 18 mm}}
    examples:
      - {given: {results: {differential_settlement: 15 mm}}, expect: pass, utilization: 1}
      - {expect: fail, utilization: 1.2}
      - {given: {facing: {slip_joints: true}}, expect: not_applicable}

  - name: front-to-back-settlement
    title: {es: Asentamiento entre el frente y el fondo, en: Settlement between front and back}
    applies: not (knows_settlement and given(facing.settlement_tolerance) and settlement <= facing.settlement_tolerance)
    otherwise:
      es: El revestimiento tolera todo el asentamiento, y la diferencia entre el frente y el fondo no puede ser mayor.
      en: The facing tolerates the whole settlement, and the difference between front and back can be no greater.
    review:
      es: El asentamiento supera el que tolera el revestimiento. ¿Se evaluó su diferencia entre el frente y el fondo del bloque, y su efecto en la alineación y las conexiones?
      en: The settlement exceeds what the facing tolerates. Was its difference between the front and back of the block assessed, with its effect on alignment and connections?
    show: [settlement, facing.settlement_tolerance]
    about: [facing.kind]
    given: {facing: {settlement_tolerance: 15 mm}}
    examples:
      - {given: {results: {settlement: 15 mm}}, expect: not_applicable}
      - {given: {results: {settlement: 16 mm}}, expect: review}
      - {given: {results: {settlement: 15 mm}, facing: null}, expect: review}
      - {expect: review}
