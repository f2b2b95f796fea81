export const SAMPLE = `Artikel;Umsatz;Stück;Gewicht;Geliefert
Tisch;1.200,50 €;1.400;18 kg;27.03.2030
Lampe;80,00 €;950;750 g;02.11.2031
Stuhl;-45,25 €;12.000;4,5 kg;15.01.2031
Regal;12.050,00 €;75;31 kg;offen
Summe;13.285,25 €;14.425;;`;
