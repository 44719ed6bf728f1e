<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en_GB">
<context>
<name>Planetary</name>
<message><source>21 to 1, for 12 N·m</source><translation>21 para 1, 12 N·m</translation></message>
<message><source>4.3 to 1, for 50 N·m</source><translation>4,3 para 1, 50 N·m</translation></message>
<message><source>5 to 1, for a NEMA 17</source><translation>5 para 1, para NEMA 17</translation></message>
<message><source>A Python package that this workbench needs cannot be loaded:</source><translation>Não foi possível carregar um pacote Python de que esta bancada precisa:</translation></message>
<message><source>A chosen row gives {} new teeth, and keeps its other settings.</source><translation>A linha escolhida dá novos dentes a {} e mantém os outros ajustes.</translation></message>
<message><source>A chosen row makes a new gearbox.</source><translation>A linha escolhida cria um novo redutor.</translation></message>
<message><source>Accuracy grade</source><translation>Classe de precisão</translation></message>
<message><source>Add a stage in series after the output</source><translation>Adiciona um estágio em série depois da saída</translation></message>
<message><source>Add stage</source><translation>Adicionar estágio</translation></message>
<message><source>Addendum</source><translation>Adendo</translation></message>
<message><source>All drawings</source><translation>Todos os desenhos</translation></message>
<message><source>Ambient temperature</source><translation>Temperatura ambiente</translation></message>
<message><source>Animate</source><translation>Animar</translation></message>
<message><source>Application level</source><translation>Nível de aplicação</translation></message>
<message><source>Apply cure</source><translation>Aplicar correção</translation></message>
<message><source>Arrangement</source><translation>Arranjo</translation></message>
<message><source>Automatic</source><translation>Câmbio automático</translation></message>
<message><source>Backlash</source><translation>Folga entre dentes</translation></message>
<message><source>Basic1</source><translation>Relação básica 1</translation></message>
<message><source>Basic2</source><translation>Relação básica 2</translation></message>
<message><source>Bearing dynamic capacity</source><translation>Capacidade dinâmica do rolamento</translation></message>
<message><source>Bearing friction</source><translation>Atrito dos mancais</translation></message>
<message><source>Bearing loss</source><translation>Perda nos mancais</translation></message>
<message><source>Bearing static capacity</source><translation>Capacidade estática do rolamento</translation></message>
<message><source>Bearing width</source><translation>Largura do mancal</translation></message>
<message><source>Bending safety</source><translation>Segurança à flexão</translation></message>
<message><source>Bodies and carrier</source><translation>Corpos e porta-planetas</translation></message>
<message><source>Bush pressure limit</source><translation>Limite de pressão da bucha</translation></message>
<message><source>Bush pv limit</source><translation>Limite PV da bucha</translation></message>
<message><source>Cancel</source><translation>Cancelar</translation></message>
<message><source>Carrier bore</source><translation>Furo do porta-planetas</translation></message>
<message><source>Carrier bore shape</source><translation>Forma do furo do porta-planetas</translation></message>
<message><source>Carrier in FEM</source><translation>Porta-planetas no FEM</translation></message>
<message><source>Carrier material</source><translation>Material do porta-planetas</translation></message>
<message><source>Carrier plates</source><translation>Placas do porta-planetas</translation></message>
<message><source>Carrier thickness</source><translation>Espessura do porta-planetas</translation></message>
<message><source>Centre distance</source><translation>Distância entre centros</translation></message>
<message><source>Chain</source><translation>Corrente</translation></message>
<message><source>Chain centre distance</source><translation>Distância entre centros da corrente</translation></message>
<message><source>Change the parameters with a live preview</source><translation>Altera os parâmetros com visualização ao vivo</translation></message>
<message><source>Check</source><translation>Verificar</translation></message>
<message><source>Checks</source><translation>Verificações</translation></message>
<message><source>Circular pitch</source><translation>Passo circular</translation></message>
<message><source>Close the open task panel first.</source><translation>Feche antes o painel de tarefas aberto.</translation></message>
<message><source>Clutched</source><translation>Acoplados</translation></message>
<message><source>Cooling area</source><translation>Área de resfriamento</translation></message>
<message><source>Correct this, or press Cancel:</source><translation>Corrija isto, ou pressione Cancelar:</translation></message>
<message><source>Critical service</source><translation>Serviço crítico</translation></message>
<message><source>Crowned</source><translation>Abaulado</translation></message>
<message><source>Customise part</source><translation>Personalizar peça</translation></message>
<message><source>Dedendum</source><translation>Dedendo</translation></message>
<message><source>Diametral pitch</source><translation>Passo diametral</translation></message>
<message><source>Drawings</source><translation>Desenhos</translation></message>
<message><source>Driver</source><translation>Acionamento</translation></message>
<message><source>Duty cycle</source><translation>Ciclo de trabalho</translation></message>
<message><source>Dynamic factor</source><translation>Fator dinâmico</translation></message>
<message><source>Edit gearbox</source><translation>Editar redutor</translation></message>
<message><source>Elastic coefficient</source><translation>Coeficiente elástico</translation></message>
<message><source>Emptied, as they went with the old teeth: {}. Cancel restores them.</source><translation>Esvaziados, pois pertenciam aos dentes antigos: {}. Cancelar os restaura.</translation></message>
<message><source>Envelope</source><translation>Espaço disponível</translation></message>
<message><source>Explode</source><translation>Explodir</translation></message>
<message><source>Export STEP</source><translation>Exportar STEP</translation></message>
<message><source>Export it all the same?</source><translation>Exportar mesmo assim?</translation></message>
<message><source>Export sheet</source><translation>Exportar planilha</translation></message>
<message><source>Face width</source><translation>Largura da face</translation></message>
<message><source>Final drive</source><translation>Redução final</translation></message>
<message><source>Final drive efficiency</source><translation>Rendimento da redução final</translation></message>
<message><source>Final driven teeth</source><translation>Dentes da movida final</translation></message>
<message><source>Final driver teeth</source><translation>Dentes da motora final</translation></message>
<message><source>Find design</source><translation>Buscar projeto</translation></message>
<message><source>Findings</source><translation>Conclusões</translation></message>
<message><source>Floating member</source><translation>Membro flutuante</translation></message>
<message><source>Folder in which to make the package's folder</source><translation>Pasta em que será criada a pasta do pacote</translation></message>
<message><source>Friction coefficient</source><translation>Coeficiente de atrito</translation></message>
<message><source>Gear {}, ratio {}</source><translation>Marcha {}, relação {}</translation></message>
<message><source>Gearbox from spreadsheet</source><translation>Redutor a partir de planilha</translation></message>
<message><source>Gearing class</source><translation>Classe do engrenamento</translation></message>
<message><source>Heat transfer</source><translation>Troca de calor</translation></message>
<message><source>Held</source><translation>Fixo</translation></message>
<message><source>Helical reducer</source><translation>Redutor helicoidal</translation></message>
<message><source>Helix angle</source><translation>Ângulo de hélice</translation></message>
<message><source>Herringbone</source><translation>Espinha de peixe</translation></message>
<message><source>Housing</source><translation>Carcaça</translation></message>
<message><source>Housing material</source><translation>Material da carcaça</translation></message>
<message><source>Import sheet</source><translation>Importar planilha</translation></message>
<message><source>In a housing</source><translation>Com carcaça</translation></message>
<message><source>Input</source><translation>Entrada</translation></message>
<message><source>Input angle</source><translation>Ângulo da entrada</translation></message>
<message><source>Input axial load</source><translation>Carga axial na entrada</translation></message>
<message><source>Input bearing</source><translation>Rolamento de entrada</translation></message>
<message><source>Input overhung load</source><translation>Carga em balanço na entrada</translation></message>
<message><source>Input peak torque</source><translation>Torque de pico na entrada</translation></message>
<message><source>Input power</source><translation>Potência de entrada</translation></message>
<message><source>Input shaft diameter</source><translation>Diâmetro do eixo de entrada</translation></message>
<message><source>Input speed</source><translation>Rotação de entrada</translation></message>
<message><source>Input torque</source><translation>Torque de entrada</translation></message>
<message><source>Iso edition</source><translation>Edição da ISO</translation></message>
<message><source>Iso grade</source><translation>Classe ISO</translation></message>
<message><source>Iso quality</source><translation>Qualidade ISO</translation></message>
<message><source>Joined</source><translation>Unidos</translation></message>
<message><source>Kind</source><translation>Tipo</translation></message>
<message><source>Label</source><translation>Rótulo</translation></message>
<message><source>Lapped</source><translation>Lapidado</translation></message>
<message><source>Least safety</source><translation>Menor segurança</translation></message>
<message><source>bending {}, pitting {}</source><translation>flexão {}, pite {}</translation></message>
<message><source>Life</source><translation>Vida</translation></message>
<message><source>Limit</source><translation>Limite</translation></message>
<message><source>Load</source><translation>Carga</translation></message>
<message><source>Load case {}</source><translation>Caso de carga {}</translation></message>
<message><source>Load class</source><translation>Classe de carga</translation></message>
<message><source>Load distribution factor</source><translation>Fator de distribuição de carga</translation></message>
<message><source>Load point</source><translation>Ponto de carga</translation></message>
<message><source>Losses and final drive</source><translation>Perdas e redução final</translation></message>
<message><source>Lubricant</source><translation>Lubrificante</translation></message>
<message><source>Make TechDraw pages of the assembly and of the made parts</source><translation>Criar páginas do TechDraw do conjunto e das peças fabricadas</translation></message>
<message><source>Make a PartDesign Body that stands in for a part</source><translation>Cria um corpo do PartDesign que substitui uma peça</translation></message>
<message><source>Make a gearbox from a CSV, TSV or xlsx file</source><translation>Cria um redutor a partir de um arquivo CSV, TSV ou xlsx</translation></message>
<message><source>Make a gearbox that follows the selected spreadsheet</source><translation>Cria um redutor que segue a planilha selecionada</translation></message>
<message><source>Make a parameter sheet and a gearbox that follows it</source><translation>Cria uma planilha de parâmetros e um redutor que a segue</translation></message>
<message><source>Make an analysis of the carrier for the FEM workbench to solve</source><translation>Cria uma análise do porta-planetas para a bancada FEM resolver</translation></message>
<message><source>Manufacture</source><translation>Fabricação</translation></message>
<message><source>Material</source><translation>Material</translation></message>
<message><source>Materials</source><translation>Materiais</translation></message>
<message><source>Max diameter</source><translation>Diâmetro máximo</translation></message>
<message><source>Max length</source><translation>Comprimento máximo</translation></message>
<message><source>Max ring</source><translation>Coroa máxima</translation></message>
<message><source>Maximum temperature</source><translation>Temperatura máxima</translation></message>
<message><source>Mesh efficiency</source><translation>Rendimento do engrenamento</translation></message>
<message><source>Mesh load factor</source><translation>Fator de divisão de carga</translation></message>
<message><source>Min module</source><translation>Módulo mínimo</translation></message>
<message><source>Min teeth</source><translation>Mínimo de dentes</translation></message>
<message><source>Minimum bending safety</source><translation>Segurança mínima à flexão</translation></message>
<message><source>Minimum pitting safety</source><translation>Segurança mínima ao pite</translation></message>
<message><source>Minimum shaft safety</source><translation>Segurança mínima dos eixos</translation></message>
<message><source>Module</source><translation>Módulo</translation></message>
<message><source>More options</source><translation>Mais opções</translation></message>
<message><source>Motor</source><translation>Motor</translation></message>
<message><source>Needle count</source><translation>Número de agulhas</translation></message>
<message><source>Needle diameter</source><translation>Diâmetro das agulhas</translation></message>
<message><source>New gearbox</source><translation>Novo redutor</translation></message>
<message><source>Not checked</source><translation>Não verificado</translation></message>
<message><source>Not found: {}. FreeCAD's own installers bring gmsh and CalculiX. On Linux, install the packages gmsh and calculix-ccx. If you have them already, say where under FEM in the preferences. Then use this command again.</source><translation>Não encontrado: {}. Os instaladores do FreeCAD trazem o gmsh e o CalculiX. No Linux, instale os pacotes gmsh e calculix-ccx. Se já os tiver, indique onde estão em FEM, nas preferências. Depois use este comando de novo.</translation></message>
<message><source>Oil and heat</source><translation>Óleo e calor</translation></message>
<message><source>Oil viscosity</source><translation>Viscosidade do óleo</translation></message>
<message><source>Oil viscosity 100</source><translation>Viscosidade a 100 °C</translation></message>
<message><source>Open example</source><translation>Abrir exemplo</translation></message>
<message><source>Output</source><translation>Saída</translation></message>
<message><source>Output axial load</source><translation>Carga axial na saída</translation></message>
<message><source>Output bearing</source><translation>Rolamento de saída</translation></message>
<message><source>Output overhung load</source><translation>Carga em balanço na saída</translation></message>
<message><source>Output shaft diameter</source><translation>Diâmetro do eixo de saída</translation></message>
<message><source>Output side load</source><translation>Carga lateral na saída</translation></message>
<message><source>Output style</source><translation>Tipo de saída</translation></message>
<message><source>Output tilting moment</source><translation>Momento de tombamento na saída</translation></message>
<message><source>Output torque</source><translation>Torque de saída</translation></message>
<message><source>Output, process and oil</source><translation>Saída, processo e óleo</translation></message>
<message><source>Overload factor</source><translation>Fator de sobrecarga</translation></message>
<message><source>Parts follow the sheet and cannot be deleted. Hide one with Space.</source><translation>As peças seguem a planilha e não podem ser excluídas. Oculte uma com a barra de espaço.</translation></message>
<message><source>Pause</source><translation>Pausar</translation></message>
<message><source>Output peak torque</source><translation>Torque de pico na saída</translation></message>
<message><source>Peak and side loads</source><translation>Pico e cargas laterais</translation></message>
<message><source>Peak torque</source><translation>Torque de pico</translation></message>
<message><source>Pin diameter</source><translation>Diâmetro do pino</translation></message>
<message><source>Pin material</source><translation>Material do pino</translation></message>
<message><source>Pin position tolerance</source><translation>Tolerância de posição dos pinos</translation></message>
<message><source>Pinion offset</source><translation>Deslocamento do pinhão</translation></message>
<message><source>Pinned factors</source><translation>Fatores fixados</translation></message>
<message><source>Pitting safety</source><translation>Segurança ao pite</translation></message>
<message><source>Planet bearing</source><translation>Mancal do planeta</translation></message>
<message><source>Planet bending geometry factor</source><translation>Fator geométrico de flexão do planeta</translation></message>
<message><source>Planet bending life factor</source><translation>Fator de vida à flexão do planeta</translation></message>
<message><source>Planet bending strength</source><translation>Resistência à flexão do planeta</translation></message>
<message><source>Planet bore</source><translation>Furo do planeta</translation></message>
<message><source>Planet contact strength</source><translation>Resistência ao contato do planeta</translation></message>
<message><source>Planet count</source><translation>Número de planetas</translation></message>
<message><source>Planet crowning</source><translation>Abaulamento do planeta</translation></message>
<message><source>Planet density</source><translation>Densidade do planeta</translation></message>
<message><source>Planet elastic modulus</source><translation>Módulo de elasticidade do planeta</translation></message>
<message><source>Planet face width</source><translation>Largura do planeta</translation></message>
<message><source>Planet hardness</source><translation>Dureza do planeta</translation></message>
<message><source>Planet hardness ratio factor</source><translation>Fator de razão de dureza do planeta</translation></message>
<message><source>Planet iso bending limit</source><translation>Limite ISO de flexão do planeta</translation></message>
<message><source>Planet iso contact limit</source><translation>Limite ISO de contato do planeta</translation></message>
<message><source>Planet iso grade</source><translation>Classe ISO do planeta</translation></message>
<message><source>Planet lewis form factor</source><translation>Fator de forma de Lewis do planeta</translation></message>
<message><source>Planet material</source><translation>Material do planeta</translation></message>
<message><source>Planet pins and bearings</source><translation>Pinos e mancais dos planetas</translation></message>
<message><source>Planet pitting life factor</source><translation>Fator de vida ao pite do planeta</translation></message>
<message><source>Planet relief length</source><translation>Comprimento do alívio do planeta</translation></message>
<message><source>Planet rim factor</source><translation>Fator de aro do planeta</translation></message>
<message><source>Planet ring geometry factor</source><translation>Fator geométrico planeta-coroa</translation></message>
<message><source>Planet root diameter</source><translation>Diâmetro de pé do planeta</translation></message>
<message><source>Planet roughness</source><translation>Rugosidade do planeta</translation></message>
<message><source>Planet shift</source><translation>Correção do planeta</translation></message>
<message><source>Planet spacing</source><translation>Espaçamento dos planetas</translation></message>
<message><source>Planet teeth</source><translation>Dentes do planeta</translation></message>
<message><source>Planet tip diameter</source><translation>Diâmetro de cabeça do planeta</translation></message>
<message><source>Planet tip relief</source><translation>Alívio de topo do planeta</translation></message>
<message><source>Planet yield strength</source><translation>Limite de escoamento do planeta</translation></message>
<message><source>Planets</source><translation>Planetas</translation></message>
<message><source>Play</source><translation>Reproduzir</translation></message>
<message><source>Power</source><translation>Potência</translation></message>
<message><source>Pressure angle</source><translation>Ângulo de pressão</translation></message>
<message><source>Print clearance</source><translation>Folga de impressão</translation></message>
<message><source>Printed</source><translation>Impresso em 3D</translation></message>
<message><source>Process</source><translation>Processo de fabricação</translation></message>
<message><source>Pull the parts apart, or put them back</source><translation>Afasta as peças, ou as põe de volta</translation></message>
<message><source>Quieter, at 3000 rpm</source><translation>Mais silencioso, a 3000 rpm</translation></message>
<message><source>Rank</source><translation>Ordenar por</translation></message>
<message><source>Rate</source><translation>Calcular capacidade</translation></message>
<message><source>Rating</source><translation>Capacidade</translation></message>
<message><source>Rating standard</source><translation>Norma de cálculo</translation></message>
<message><source>Ratio</source><translation>Relação</translation></message>
<message><source>All other checks</source><translation>Todas as outras verificações</translation></message>
<message><source>Ratios</source><translation>Relações</translation></message>
<message><source>Ravigneaux, four gears</source><translation>Ravigneaux, quatro marchas</translation></message>
<message><source>Reliability</source><translation>Confiabilidade</translation></message>
<message><source>Reliability factor</source><translation>Fator de confiabilidade</translation></message>
<message><source>Replace the formulas of {}?</source><translation>Substituir as fórmulas de {}?</translation></message>
<message><source>Report</source><translation>Memorial de cálculo</translation></message>
<message><source>Report language</source><translation>Idioma do memorial</translation></message>
<message><source>Report units</source><translation>Unidades do memorial</translation></message>
<message><source>Reversal rate</source><translation>Frequência de inversão</translation></message>
<message><source>Reversing</source><translation>Reversível</translation></message>
<message><source>Ring bending geometry factor</source><translation>Fator geométrico de flexão da coroa</translation></message>
<message><source>Ring bending life factor</source><translation>Fator de vida à flexão da coroa</translation></message>
<message><source>Ring bending strength</source><translation>Resistência à flexão da coroa</translation></message>
<message><source>Ring bolt count</source><translation>Parafusos da coroa</translation></message>
<message><source>Ring bolt size</source><translation>Rosca dos parafusos da coroa</translation></message>
<message><source>Ring contact strength</source><translation>Resistência ao contato da coroa</translation></message>
<message><source>Ring crowning</source><translation>Abaulamento da coroa</translation></message>
<message><source>Ring cutter teeth</source><translation>Dentes do cortador da coroa</translation></message>
<message><source>Ring density</source><translation>Densidade da coroa</translation></message>
<message><source>Ring diameter</source><translation>Diâmetro da coroa</translation></message>
<message><source>Ring elastic modulus</source><translation>Módulo de elasticidade da coroa</translation></message>
<message><source>Ring face width</source><translation>Largura da coroa</translation></message>
<message><source>Ring flange</source><translation>Flange da coroa</translation></message>
<message><source>Ring hardness</source><translation>Dureza da coroa</translation></message>
<message><source>Ring hardness ratio factor</source><translation>Fator de razão de dureza da coroa</translation></message>
<message><source>Ring iso bending limit</source><translation>Limite ISO de flexão da coroa</translation></message>
<message><source>Ring iso contact limit</source><translation>Limite ISO de contato da coroa</translation></message>
<message><source>Ring iso grade</source><translation>Classe ISO da coroa</translation></message>
<message><source>Ring lewis form factor</source><translation>Fator de forma de Lewis da coroa</translation></message>
<message><source>Ring material</source><translation>Material da coroa</translation></message>
<message><source>Ring outer diameter</source><translation>Diâmetro externo da coroa</translation></message>
<message><source>Ring pitting life factor</source><translation>Fator de vida ao pite da coroa</translation></message>
<message><source>Ring relief length</source><translation>Comprimento do alívio da coroa</translation></message>
<message><source>Ring rim factor</source><translation>Fator de aro da coroa</translation></message>
<message><source>Ring root diameter</source><translation>Diâmetro de pé da coroa</translation></message>
<message><source>Ring root radius</source><translation>Raio de pé da coroa</translation></message>
<message><source>Ring roughness</source><translation>Rugosidade da coroa</translation></message>
<message><source>Ring shift</source><translation>Correção da coroa</translation></message>
<message><source>Ring supported</source><translation>Coroa apoiada</translation></message>
<message><source>Ring teeth</source><translation>Dentes da coroa</translation></message>
<message><source>Ring tip diameter</source><translation>Diâmetro de cabeça da coroa</translation></message>
<message><source>Ring tip relief</source><translation>Alívio de topo da coroa</translation></message>
<message><source>Ring yield strength</source><translation>Limite de escoamento da coroa</translation></message>
<message><source>Robot joint</source><translation>Junta de robô</translation></message>
<message><source>Root radius</source><translation>Raio de pé</translation></message>
<message><source>Root roughness</source><translation>Rugosidade do pé</translation></message>
<message><source>Row gap</source><translation>Vão entre fileiras</translation></message>
<message><source>Running clearance</source><translation>Folga de funcionamento</translation></message>
<message><source>Scuffing stage</source><translation>Estágio FZG</translation></message>
<message><source>Seal drag</source><translation>Arrasto das vedações</translation></message>
<message><source>Search</source><translation>Buscar</translation></message>
<message><source>Search for tooth counts, sized gearboxes or multi-speed layouts</source><translation>Busca números de dentes, redutores dimensionados ou arranjos de várias marchas</translation></message>
<message><source>Second face width</source><translation>Segunda largura</translation></message>
<message><source>Second helix angle</source><translation>Segundo ângulo de hélice</translation></message>
<message><source>Second input</source><translation>Segunda entrada</translation></message>
<message><source>Second input speed</source><translation>Rotação da segunda entrada</translation></message>
<message><source>Second module</source><translation>Segundo módulo</translation></message>
<message><source>Second planet bending geometry factor</source><translation>Fator geométrico de flexão do segundo planeta</translation></message>
<message><source>Second planet bending life factor</source><translation>Fator de vida à flexão do segundo planeta</translation></message>
<message><source>Second planet bending strength</source><translation>Resistência à flexão do segundo planeta</translation></message>
<message><source>Second planet bore</source><translation>Furo do segundo planeta</translation></message>
<message><source>Second planet contact strength</source><translation>Resistência ao contato do segundo planeta</translation></message>
<message><source>Second planet crowning</source><translation>Abaulamento do segundo planeta</translation></message>
<message><source>Second planet density</source><translation>Densidade do segundo planeta</translation></message>
<message><source>Second planet elastic modulus</source><translation>Módulo de elasticidade do segundo planeta</translation></message>
<message><source>Second planet face width</source><translation>Largura do segundo planeta</translation></message>
<message><source>Second planet hardness</source><translation>Dureza do segundo planeta</translation></message>
<message><source>Second planet hardness ratio factor</source><translation>Fator de razão de dureza do segundo planeta</translation></message>
<message><source>Second planet iso bending limit</source><translation>Limite ISO de flexão do segundo planeta</translation></message>
<message><source>Second planet iso contact limit</source><translation>Limite ISO de contato do segundo planeta</translation></message>
<message><source>Second planet iso grade</source><translation>Classe ISO do segundo planeta</translation></message>
<message><source>Second planet lewis form factor</source><translation>Fator de forma de Lewis do segundo planeta</translation></message>
<message><source>Second planet material</source><translation>Material do segundo planeta</translation></message>
<message><source>Second planet pitting life factor</source><translation>Fator de vida ao pite do segundo planeta</translation></message>
<message><source>Second planet relief length</source><translation>Comprimento do alívio do segundo planeta</translation></message>
<message><source>Second planet rim factor</source><translation>Fator de aro do segundo planeta</translation></message>
<message><source>Second planet root diameter</source><translation>Diâmetro de pé do segundo planeta</translation></message>
<message><source>Second planet roughness</source><translation>Rugosidade do segundo planeta</translation></message>
<message><source>Second planet shift</source><translation>Correção do segundo planeta</translation></message>
<message><source>Second planet teeth</source><translation>Dentes do segundo planeta</translation></message>
<message><source>Second planet tip diameter</source><translation>Diâmetro de cabeça do segundo planeta</translation></message>
<message><source>Second planet tip relief</source><translation>Alívio de topo do segundo planeta</translation></message>
<message><source>Second planet yield strength</source><translation>Limite de escoamento do segundo planeta</translation></message>
<message><source>Second ring bending geometry factor</source><translation>Fator geométrico de flexão da segunda coroa</translation></message>
<message><source>Second ring bending life factor</source><translation>Fator de vida à flexão da segunda coroa</translation></message>
<message><source>Second ring bending strength</source><translation>Resistência à flexão da segunda coroa</translation></message>
<message><source>Second ring contact strength</source><translation>Resistência ao contato da segunda coroa</translation></message>
<message><source>Second ring crowning</source><translation>Abaulamento da segunda coroa</translation></message>
<message><source>Second ring density</source><translation>Densidade da segunda coroa</translation></message>
<message><source>Second ring elastic modulus</source><translation>Módulo de elasticidade da segunda coroa</translation></message>
<message><source>Second ring face width</source><translation>Largura da segunda coroa</translation></message>
<message><source>Second ring hardness</source><translation>Dureza da segunda coroa</translation></message>
<message><source>Second ring hardness ratio factor</source><translation>Fator de razão de dureza da segunda coroa</translation></message>
<message><source>Second ring iso bending limit</source><translation>Limite ISO de flexão da segunda coroa</translation></message>
<message><source>Second ring iso contact limit</source><translation>Limite ISO de contato da segunda coroa</translation></message>
<message><source>Second ring iso grade</source><translation>Classe ISO da segunda coroa</translation></message>
<message><source>Second ring lewis form factor</source><translation>Fator de forma de Lewis da segunda coroa</translation></message>
<message><source>Second ring material</source><translation>Material da segunda coroa</translation></message>
<message><source>Second ring outer diameter</source><translation>Diâmetro externo da segunda coroa</translation></message>
<message><source>Second ring pitting life factor</source><translation>Fator de vida ao pite da segunda coroa</translation></message>
<message><source>Second ring relief length</source><translation>Comprimento do alívio da segunda coroa</translation></message>
<message><source>Second ring rim factor</source><translation>Fator de aro da segunda coroa</translation></message>
<message><source>Second ring root diameter</source><translation>Diâmetro de pé da segunda coroa</translation></message>
<message><source>Second ring roughness</source><translation>Rugosidade da segunda coroa</translation></message>
<message><source>Second ring shift</source><translation>Correção da segunda coroa</translation></message>
<message><source>Second ring teeth</source><translation>Dentes da segunda coroa</translation></message>
<message><source>Second ring tip diameter</source><translation>Diâmetro de cabeça da segunda coroa</translation></message>
<message><source>Second ring tip relief</source><translation>Alívio de topo da segunda coroa</translation></message>
<message><source>Second ring yield strength</source><translation>Limite de escoamento da segunda coroa</translation></message>
<message><source>Second sun bending geometry factor</source><translation>Fator geométrico de flexão da segunda solar</translation></message>
<message><source>Second sun bending life factor</source><translation>Fator de vida à flexão da segunda solar</translation></message>
<message><source>Second sun bending strength</source><translation>Resistência à flexão da segunda solar</translation></message>
<message><source>Second sun bore</source><translation>Furo da segunda solar</translation></message>
<message><source>Second sun contact strength</source><translation>Resistência ao contato da segunda solar</translation></message>
<message><source>Second sun crowning</source><translation>Abaulamento da segunda solar</translation></message>
<message><source>Second sun density</source><translation>Densidade da segunda solar</translation></message>
<message><source>Second sun elastic modulus</source><translation>Módulo de elasticidade da segunda solar</translation></message>
<message><source>Second sun face width</source><translation>Largura da segunda solar</translation></message>
<message><source>Second sun hardness</source><translation>Dureza da segunda solar</translation></message>
<message><source>Second sun hardness ratio factor</source><translation>Fator de razão de dureza da segunda solar</translation></message>
<message><source>Second sun iso bending limit</source><translation>Limite ISO de flexão da segunda solar</translation></message>
<message><source>Second sun iso contact limit</source><translation>Limite ISO de contato da segunda solar</translation></message>
<message><source>Second sun iso grade</source><translation>Classe ISO da segunda solar</translation></message>
<message><source>Second sun lewis form factor</source><translation>Fator de forma de Lewis da segunda solar</translation></message>
<message><source>Second sun material</source><translation>Material da segunda solar</translation></message>
<message><source>Second sun pitting life factor</source><translation>Fator de vida ao pite da segunda solar</translation></message>
<message><source>Second sun relief length</source><translation>Comprimento do alívio da segunda solar</translation></message>
<message><source>Second sun rim factor</source><translation>Fator de aro da segunda solar</translation></message>
<message><source>Second sun root diameter</source><translation>Diâmetro de pé da segunda solar</translation></message>
<message><source>Second sun roughness</source><translation>Rugosidade da segunda solar</translation></message>
<message><source>Second sun shift</source><translation>Correção da segunda solar</translation></message>
<message><source>Second sun teeth</source><translation>Dentes da segunda solar</translation></message>
<message><source>Second sun tip diameter</source><translation>Diâmetro de cabeça da segunda solar</translation></message>
<message><source>Second sun tip relief</source><translation>Alívio de topo da segunda solar</translation></message>
<message><source>Second sun yield strength</source><translation>Limite de escoamento da segunda solar</translation></message>
<message><source>Section view</source><translation>Vista em corte</translation></message>
<message><source>Select a spreadsheet whose aliases name the parameters, such as module.</source><translation>Selecione uma planilha cujos apelidos deem nome aos parâmetros, como module.</translation></message>
<message><source>Shaft bending notch factor</source><translation>Fator de entalhe dos eixos à flexão</translation></message>
<message><source>Shaft material</source><translation>Material dos eixos</translation></message>
<message><source>Shaft torsion notch factor</source><translation>Fator de entalhe dos eixos à torção</translation></message>
<message><source>Shafts</source><translation>Eixos</translation></message>
<message><source>Shafts and housing</source><translation>Eixos e carcaça</translation></message>
<message><source>Share</source><translation>Parcela</translation></message>
<message><source>Shifted</source><translation>Com correção</translation></message>
<message><source>Shock</source><translation>Choque</translation></message>
<message><source>Shop package</source><translation>Pacote para a oficina</translation></message>
<message><source>Show the AGMA bending and pitting safeties</source><translation>Mostra as seguranças à flexão e ao pite pela AGMA</translation></message>
<message><source>Show the gearbox cut along its axis, or whole again</source><translation>Mostra o redutor cortado pelo eixo, ou inteiro de novo</translation></message>
<message><source>Show the mesh, assembly, neighbour and other checks</source><translation>Mostra as verificações de engrenamento, montagem, vizinhança e outras</translation></message>
<message><source>Simulate</source><translation>Simular</translation></message>
<message><source>Size</source><translation>Dimensionar</translation></message>
<message><source>Size factor</source><translation>Fator de tamanho</translation></message>
<message><source>Speed</source><translation>Rotação</translation></message>
<message><source>Speeds</source><translation>Marchas</translation></message>
<message><source>Spur reducer</source><translation>Redutor de dentes retos</translation></message>
<message><source>Stage {}</source><translation>Estágio {}</translation></message>
<message><source>Stages</source><translation>Estágios</translation></message>
<message><source>Start from a worked design</source><translation>Começa de um projeto pronto</translation></message>
<message><source>Start from the nearest. Every value can be changed.</source><translation>Comece pelo mais parecido. Todos os valores podem ser mudados.</translation></message>
<message><source>Stepped planets, 11.5 to 1</source><translation>Escalonado, 11,5 para 1</translation></message>
<message><source>Stock gears</source><translation>Engrenagens de catálogo</translation></message>
<message><source>Stop</source><translation>Parar</translation></message>
<message><source>Sun bending geometry factor</source><translation>Fator geométrico de flexão da solar</translation></message>
<message><source>Sun bending life factor</source><translation>Fator de vida à flexão da solar</translation></message>
<message><source>Sun bending strength</source><translation>Resistência à flexão da solar</translation></message>
<message><source>Sun bore</source><translation>Furo da solar</translation></message>
<message><source>Sun bore shape</source><translation>Forma do furo da solar</translation></message>
<message><source>Sun contact strength</source><translation>Resistência ao contato da solar</translation></message>
<message><source>Sun crowning</source><translation>Abaulamento da solar</translation></message>
<message><source>Sun density</source><translation>Densidade da solar</translation></message>
<message><source>Sun elastic modulus</source><translation>Módulo de elasticidade da solar</translation></message>
<message><source>Sun face width</source><translation>Largura da solar</translation></message>
<message><source>Sun hardness</source><translation>Dureza da solar</translation></message>
<message><source>Sun hardness ratio factor</source><translation>Fator de razão de dureza da solar</translation></message>
<message><source>Sun iso bending limit</source><translation>Limite ISO de flexão da solar</translation></message>
<message><source>Sun iso contact limit</source><translation>Limite ISO de contato da solar</translation></message>
<message><source>Sun iso grade</source><translation>Classe ISO da solar</translation></message>
<message><source>Sun lewis form factor</source><translation>Fator de forma de Lewis da solar</translation></message>
<message><source>Sun material</source><translation>Material da solar</translation></message>
<message><source>Sun pitting life factor</source><translation>Fator de vida ao pite da solar</translation></message>
<message><source>Sun planet geometry factor</source><translation>Fator geométrico solar-planeta</translation></message>
<message><source>Sun relief length</source><translation>Comprimento do alívio da solar</translation></message>
<message><source>Sun rim factor</source><translation>Fator de aro da solar</translation></message>
<message><source>Sun root diameter</source><translation>Diâmetro de pé da solar</translation></message>
<message><source>Sun roughness</source><translation>Rugosidade da solar</translation></message>
<message><source>Sun shift</source><translation>Correção da solar</translation></message>
<message><source>Sun teeth</source><translation>Dentes da solar</translation></message>
<message><source>Sun tip diameter</source><translation>Diâmetro de cabeça da solar</translation></message>
<message><source>Sun tip relief</source><translation>Alívio de topo da solar</translation></message>
<message><source>Sun yield strength</source><translation>Limite de escoamento da solar</translation></message>
<message><source>Surface roughness</source><translation>Rugosidade</translation></message>
<message><source>Teeth</source><translation>Dentes</translation></message>
<message><source>Temperature</source><translation>Temperatura</translation></message>
<message><source>Temperature factor</source><translation>Fator de temperatura</translation></message>
<message><source>The assembly</source><translation>O conjunto</translation></message>
<message><source>The carrier is held</source><translation>O porta-planetas é fixo</translation></message>
<message><source>The command failed. Please report this, with the details.</source><translation>O comando falhou. Relate o ocorrido, com os detalhes.</translation></message>
<message><source>The gear that is shown</source><translation>A marcha mostrada</translation></message>
<message><source>The sheet cannot be used; the model is out of date.</source><translation>A planilha não pode ser usada; o modelo está desatualizado.</translation></message>
<message><source>The stage last edited, row by row, and its meshes enlarged</source><translation>O último estágio editado, fileira por fileira, e os seus engrenamentos ampliados</translation></message>
<message><source>These depend on the gearbox, and break or go with it:
{}

Delete it all the same?</source><translation>Estes objetos dependem do redutor, e quebram ou somem com ele:
{}

Excluir mesmo assim?</translation></message>
<message><source>These solids of yours will not be in the files: {}. Only a Body made with Customise part is.</source><translation>Estes sólidos seus não estarão nos arquivos: {}. Só entra um corpo criado com Personalizar peça.</translation></message>
<message><source>Thickness fit</source><translation>Ajuste da espessura</translation></message>
<message><source>This would replace a formula</source><translation>Isto substituiria uma fórmula</translation></message>
<message><source>Thrust washers</source><translation>Arruelas de encosto</translation></message>
<message><source>To solve it, double-click the solver in {}. It is a copy, and does not follow the sheet. The gearbox is hidden meanwhile.</source><translation>Para resolvê-la, dê um duplo clique no solucionador em {}. É uma cópia, e não acompanha a planilha. Enquanto isso, o redutor fica oculto.</translation></message>
<message><source>Tolerance</source><translation>Tolerância</translation></message>
<message><source>Tooth chamfer</source><translation>Chanfro dos dentes</translation></message>
<message><source>Tooth form</source><translation>Forma do dente</translation></message>
<message><source>Torque</source><translation>Torque</translation></message>
<message><source>Train</source><translation>Trem</translation></message>
<message><source>Turn the gearbox</source><translation>Gira o redutor</translation></message>
<message><source>Turning ring</source><translation>Coroa girante</translation></message>
<message><source>Two stages</source><translation>Dois estágios</translation></message>
<message><source>Vibration</source><translation>Vibração</translation></message>
<message><source>Wheel hub</source><translation>Cubo de roda</translation></message>
<message><source>Which drawings?</source><translation>Quais desenhos?</translation></message>
<message><source>Which example?</source><translation>Qual exemplo?</translation></message>
<message><source>Which gearbox?</source><translation>Qual redutor?</translation></message>
<message><source>Which part?</source><translation>Qual peça?</translation></message>
<message><source>Which spreadsheet?</source><translation>Qual planilha?</translation></message>
<message><source>With shafts and bearings</source><translation>Com eixos e rolamentos</translation></message>
<message><source>Wolfrom, 96 to 1</source><translation>Wolfrom, 96 para 1</translation></message>
<message><source>Work out real stresses, tooth contact and vibration</source><translation>Calcula as tensões reais, o contato dos dentes e a vibração</translation></message>
<message><source>Write STEP, 3MF, STL, DXF, drawings, parts list and report to a folder</source><translation>Gravar STEP, 3MF, STL, DXF, desenhos, lista de peças e memorial em uma pasta</translation></message>
<message><source>Write and open the report</source><translation>Gravar e abrir o memorial</translation></message>
<message><source>Write one assembly with named, coloured parts</source><translation>Grava uma montagem com peças nomeadas e coloridas</translation></message>
<message><source>Write the calculation report and open it</source><translation>Grava o memorial de cálculo e o abre</translation></message>
<message><source>Write the parameters as a CSV file</source><translation>Grava os parâmetros em um arquivo CSV</translation></message>
<message><source>Writing the package</source><translation>Gravando o pacote</translation></message>
<message><source>Wrote {}.</source><translation>{} gravado.</translation></message>
<message><source>fail</source><translation>falha</translation></message>
<message><source>pass</source><translation>passa</translation></message>
<message><source>report_language=English</source><translation>report_language=Portuguese</translation></message>
<message><source>skipped</source><translation>omitida</translation></message>
<message><source>warn</source><translation>aviso</translation></message>
<message><source>{} exists. Replace it?</source><translation>{} já existe. Substituir?</translation></message>
<message><source>{} now stands in for the part. Add features to it in Part Design.</source><translation>{} agora substitui a peça. Acrescente-lhe operações no Part Design.</translation></message>
<message><source>{} of {} shown. Choose a row to see it.</source><translation>{} de {} mostrados. Escolha uma linha para vê-la.</translation></message>
</context>
</TS>
