{-# LANGUAGE FlexibleContexts, TypeFamilies #-}
-- The pictures of ../pictures, in Haskell diagrams.
import Diagrams.Backend.SVG
import Diagrams.Prelude
import System.Environment (getArgs)

hilbert :: Int -> Trail V2 Double
hilbert 0 = mempty
hilbert order = mconcat [turned # reflectY, step 0 (-1), part, step 1 0, part, step 0 1, turned # reflectX]
  where
    part = hilbert (order - 1)
    turned = part # rotateBy (1 / 4)
    step x y = fromOffsets [V2 x y]

sierpinski :: Int -> Diagram B
sierpinski 0 = triangle 1 # fc navy # lw none
sierpinski depth = let part = sierpinski (depth - 1) in vcat [part, hcat [part, part] # centerX]

picture :: String -> Diagram B
picture "hilbert" = hilbert 7 # strokeTrail # lw thin # frame 1
picture "sierpinski" = sierpinski 9
picture "grid" = vcat [hcat [circle 1 # fc (if even (x + y) then teal else gold) | x <- [0 .. 99]] | y <- [0 .. 99 :: Int]]
picture "fold" = foldl1 (|||) [square (1 + fromIntegral (index `mod` 3)) | index <- [0 .. 1999 :: Int]]
picture name = error ("no picture is named " ++ name)

main :: IO ()
main = getArgs >>= \[name] -> renderSVG "peer.svg" (mkWidth 1000) (picture name)
