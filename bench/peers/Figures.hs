{-# LANGUAGE FlexibleContexts #-}
-- The ten figures of the deck in ../deck.ts, as PDF files for pandoc.
import Diagrams.Backend.Cairo
import Diagrams.Prelude

figure :: Int -> Diagram B
figure n = hsep 0.5 [regPoly (3 + k) 1 # fc steelblue <> circle 2 # fc gold | k <- [0 .. 2 + n `mod` 10]]

main :: IO ()
main = mapM_ (\n -> renderCairo ("figure" ++ show n ++ ".pdf") (mkWidth 300) (figure n)) [0 .. 9]
